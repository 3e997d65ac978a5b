package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.engine.Checked;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import picocli.CommandLine.Option;

/** The choice to apply or preview the safe fixes. */
final class FixOptions {
  @Option(names = "--fix", description = "Apply the safe fixes, which change no id and no name.")
  boolean fix;

  @Option(
      names = "--diff",
      description =
          "Print the changes as a patch, and write nothing. On its own it previews --fix.")
  boolean preview;

  boolean isUsed() {
    return fix || preview;
  }

  Plan.Fixing fixing(GitOptions git) {
    if (fix && !preview) {
      git.requireWorkTree("--fix");
    }
    return preview ? Plan.Fixing.PREVIEW : fix ? Plan.Fixing.WRITE : Plan.Fixing.NONE;
  }

  /** Prints the previewed patches, and how many fixes there were. */
  void print(Terminal terminal, Results results) {
    if (isUsed()) {
      results.specs().forEach(checked -> terminal.print(checked.patch()));
      int fixes = results.specs().stream().mapToInt(Checked::fixes).sum();
      terminal.say((preview ? "would fix " : "fixed ") + count(fixes, "finding"));
    }
  }
}
