package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  @TempDir Path folder;

  private final Workspace workspace = new Workspace(Setup.USUAL);

  private List<String> lint(Path spec) {
    try (Checker checker =
        new Checker(
            new Plan("lint").demand(CheckName.LINT), Selection.of(workspace, List.of(spec)))) {
      return checker.run(() -> {}).report().findings().stream().map(Finding::rule).toList();
    }
  }

  @Test
  void anUnsavedBufferStandsForItsFile() {
    Path spec = TestFiles.write(folder.resolve("specs/demo.yaml"), Specs.complete(""));
    workspace.edit(spec, Specs.complete("owner: us\n"));
    assertThat(lint(spec)).containsExactly("schema/unknown-key");
    workspace.edit(folder.resolve(".nlspec.yaml"), "extra-keys: owner\n");
    assertThat(lint(spec)).isEmpty();
    workspace.discard(folder.resolve(".nlspec.yaml"));
    assertThat(lint(spec)).containsExactly("schema/unknown-key");
    workspace.discard(spec);
    assertThat(lint(spec)).isEmpty();
  }

  @Test
  void cachesNoticeAChangeOfTheSameSize() {
    Path spec = TestFiles.write(folder.resolve("specs/demo.yaml"), Specs.complete("owner: us\n"));
    assertThat(lint(spec)).containsExactly("schema/unknown-key");
    TestFiles.write(folder.resolve("genetlink.yaml"), "required: [owner]\n");
    assertThat(lint(spec)).isEmpty();
    TestFiles.write(folder.resolve("genetlink.yaml"), "required: [other]\n");
    assertThat(lint(spec)).containsExactly("schema/missing-key");
    TestFiles.write(folder.resolve(".nlspec.yaml"), "rules: {schema/*: off}\n");
    assertThat(lint(spec)).isEmpty();
  }
}
