package dev.nlspec.cli;

import picocli.CommandLine.Option;

/** One command of the tool, with its options as annotated fields. */
abstract class Subcommand {
  static final int CLEAN = 0;
  static final int FOUND = 1;
  static final int FAILED = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the job and returns the exit status, or throws {@link Failure}. */
  abstract int run(Terminal terminal);

  /** Calls {@link #run}, under the options that say how much to print. */
  int start(Terminal terminal) {
    return run(terminal);
  }
}
