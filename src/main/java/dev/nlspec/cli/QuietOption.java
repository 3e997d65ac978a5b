package dev.nlspec.cli;

import picocli.CommandLine.Option;

/** The --quiet option: a check that passes prints nothing. */
final class QuietOption {
  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress, and no summary on a pass. Findings still print.")
  boolean quiet;

  int run(Subcommand command, Terminal terminal) {
    return quiet ? terminal.quietly(() -> command.run(terminal)) : command.run(terminal);
  }
}
