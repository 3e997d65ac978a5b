package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.gen.Regeneration;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.UnifiedDiff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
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

  @Override
  int run(Terminal terminal) {
    int current = 0;
    int stale = 0;
    List<Finding> obstacles = new ArrayList<>();
    for (Regeneration.Outcome outcome :
        terminal.during("reading the tree", 0, step -> Regeneration.of(tree))) {
      if (outcome instanceof Regeneration.Skipped skipped) {
        terminal.say(
            "skipped " + skipped.name() + ": mode " + quote(skipped.mode()) + " is not supported");
      } else if (outcome instanceof Regeneration.Broken broken) {
        terminal.say("left " + broken.name() + " as it is: its spec has errors");
        obstacles.addAll(broken.findings());
      } else if (outcome instanceof Regeneration.Generated file && file.isStale()) {
        stale++;
        update(terminal, file);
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
    return obstacles.isEmpty() && !(check && stale > 0) ? CLEAN : FOUND;
  }

  private void update(Terminal terminal, Regeneration.Generated file) {
    if (check) {
      terminal.print(UnifiedDiff.of(file.name(), file.before(), file.after()));
    } else {
      AtomicFile.write(file.file(), file.after().getBytes(UTF_8));
      terminal.say("rewrote " + file.name());
    }
  }
}
