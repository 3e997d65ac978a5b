package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.gen.Regeneration;
import dev.nlspec.c.gen.Target;
import dev.nlspec.engine.Evidence;
import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.UnifiedDiff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Regenerate every file of a tree that has a YNL-GEN banner.")
final class RegenCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TREE",
      description = "The tree. Default: the current folder.")
  Path tree = Path.of(".");

  @Option(
      names = "--check",
      description = "Write nothing; print a diff and exit 1 if a file is stale.")
  boolean check;

  @Option(
      names = "-p",
      paramLabel = "DIR",
      description = "Look for the files below DIR; their specs are still taken from TREE.")
  @Nullable Path search;

  @Option(
      names = "-f",
      description =
          "With --check: also compare the user-space code that another generator wrote. Files are"
              + " never skipped for their age.")
  boolean force;

  @Mixin LoaderOptions loader = new LoaderOptions();
  @Mixin EvidenceArguments places = new EvidenceArguments();

  @Mixin QuietOption quiet = new QuietOption();

  @Override
  int start(Terminal terminal) {
    return quiet.run(this, terminal);
  }

  @Override
  int run(Terminal terminal) {
    int current = 0;
    int stale = 0;
    boolean failed = false;
    List<Finding> obstacles = new ArrayList<>();
    for (Regeneration.Outcome outcome :
        terminal.during("reading the tree", 0, step -> outcomes())) {
      if (outcome instanceof Regeneration.Failed failure) {
        terminal.say("nlspec-doc: " + failure.message());
        failed = true;
      } else if (outcome instanceof Regeneration.Skipped skipped) {
        terminal.warn(
            "skipped "
                + skipped.name()
                + (skipped.mode().equals(Target.USER.word())
                    ? ": another generator wrote it; -f compares it all the same"
                    : ": mode " + quote(skipped.mode()) + " is not supported"));
      } else if (outcome instanceof Regeneration.Broken broken) {
        terminal.say("left " + broken.name() + " as it is: its spec has errors");
        obstacles.addAll(broken.findings());
      } else if (outcome instanceof Regeneration.Generated file && file.isStale()) {
        stale++;
        failed |= !update(terminal, file);
      } else {
        current++;
      }
    }
    terminal.complain(Finding.inOrder(obstacles));
    terminal.say(
        count(current + stale, "generated file")
            + ": "
            + current
            + " current, "
            + stale
            + (check ? " stale" : " rewritten"));
    return failed ? FAILED : obstacles.isEmpty() && !(check && stale > 0) ? CLEAN : FOUND;
  }

  private List<Regeneration.Outcome> outcomes() {
    Workspace workspace = loader.workspace();
    try (Evidence evidence = new Evidence(places.options(), workspace)) {
      return Regeneration.of(
          new Regeneration.Search(tree, requireNonNullElse(search, tree), force || !check),
          file -> {
            Loaded loaded = workspace.load(file);
            return new Regeneration.Input(loaded.spec(), loader.errors(loaded));
          },
          evidence.userSpace());
    }
  }

  /** Returns whether the file could be dealt with. */
  private boolean update(Terminal terminal, Regeneration.Generated file) {
    if (check) {
      terminal.print(UnifiedDiff.of(file.name(), file.before(), file.after()));
      return true;
    }
    try {
      AtomicFile.write(file.file(), file.after().getBytes(UTF_8));
      terminal.say("rewrote " + file.name());
      return true;
    } catch (Failure e) {
      terminal.say("nlspec-doc: " + e.getMessage());
      return false;
    }
  }
}
