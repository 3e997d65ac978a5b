package dev.nlspec.cli;

import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.KernelChoice;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Parallel;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Compare specs with a kernel's own policy. That needs no root, and changes nothing.")
final class CheckKernelCommand extends ReportingCommand {
  @Mixin KernelOptions kernel = new KernelOptions();

  @Option(
      names = "--require",
      paramLabel = "FAMILY",
      split = ",",
      description = "Make it an error if the kernel lacks FAMILY.")
  List<String> required = new ArrayList<>();

  @Option(
      names = "--replies",
      description = "Also run the dumps that need no input, and check their replies.")
  boolean replies;

  @Option(
      names = "--op",
      paramLabel = "OP",
      split = ",",
      description =
          "With --replies: run only this dump, even if its name says that it changes state.")
  List<String> dumps = new ArrayList<>();

  @Override
  int run(Terminal terminal) {
    if (replies ? kernel.file != null : !dumps.isEmpty()) {
      throw new Failure(
          replies
              ? "--replies asks the running kernel, so it cannot go with --snapshot"
              : "--op needs --replies");
    }
    Selection selection = Selection.of(new Workspace(choice.setup()), specs.paths);
    Plan plan =
        new Plan("check-kernel")
            .demand(CheckName.KERNEL)
            .kernel(new KernelChoice(Parallel.start(kernel::snapshot), required, replies, dumps));
    Results results = check(terminal, "checking", plan, selection);
    int status = conclude(terminal, results);
    results.coverage(CheckName.KERNEL).remarks().forEach(terminal::say);
    return status;
  }
}
