package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.testing.Specs;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditSessionTest implements EditSession.Listener {
  @TempDir Path folder;
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Override
  public void show(Revision revision, List<Finding> findings, String fault) {
    heard.add("version " + revision.version());
  }

  @Override
  public void warn(String message) {
    heard.add(message);
  }

  @Override
  public void log(String message) {}

  private Revision revision(int version) {
    return new Revision(
        "id", folder.resolve("demo.yaml"), version, new Source("", Specs.complete("")));
  }

  @Test
  void staleAndCancelledWorkIsDropped() {
    try (EditSession session =
        new EditSession(new Workspace(Setup.USUAL), EvidenceOptions.NONE, null, this)) {
      CompletableFuture<Boolean> busy = new CompletableFuture<>();
      CompletableFuture<Boolean> held = new CompletableFuture<>();
      session.afterAnswers(
          () -> {
            held.complete(true);
            busy.join();
          });
      held.join();
      session.edit(revision(1));
      CompletableFuture<Boolean> stale = session.ask("id", spec -> heard.add("stale"), false);
      session.edit(revision(2));
      session.edit(revision(3));
      session.ask("id", spec -> heard.add("cancelled"), false).cancel(true);
      CompletableFuture<Boolean> fresh = session.ask("id", spec -> heard.add("fresh"), false);
      busy.complete(true);

      assertThat(fresh.join()).isTrue();
      assertThatThrownBy(stale::join).hasCauseInstanceOf(EditSession.Outdated.class);
      assertThat(heard).containsExactly("version 3", "fresh");
    }
  }
}
