package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.FileView;
import dev.nlspec.io.Parallel;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Compare specs with a kernel's own policy. That needs no root, and changes nothing.")
final class CheckKernelCommand extends CheckCommand {
  @Mixin SpecArguments specs = new SpecArguments();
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
    Triage triage = triage("check-kernel", FileView.DISK);
    List<Path> files = specs.files();
    Supplier<Snapshot> snapshot = Parallel.start(kernel::snapshot);
    List<Spec> loaded = Parallel.map(files, Spec::load);
    List<Family> families = loaded.stream().map(Spec::family).filter(Objects::nonNull).toList();
    if (families.size() == loaded.size()) {
      checkNames("--require", "family", required, families.stream().map(Family::name).toList());
      checkNames(
          "--op",
          "dump",
          dumps,
          families.stream()
              .flatMap(family -> family.operations().stream())
              .filter(op -> op.mode(true) != null)
              .map(Operation::name)
              .toList());
    }
    List<Finding> findings = new ArrayList<>();
    List<String> coverage = new ArrayList<>();
    for (Spec spec : loaded) {
      Family family = spec.resolved();
      if (family == null) {
        findings.addAll(spec.faults());
      } else {
        KernelCheck check = new KernelCheck(snapshot.get(), triage, required, replies, dumps);
        KernelCheck.Result result = terminal.during("checking", 0, step -> check.of(spec, family));
        findings.addAll(result.findings());
        coverage.add(result.coverage());
      }
    }
    int status = conclude(terminal, triage, Report.of(files, findings));
    coverage.forEach(terminal::say);
    return status;
  }

  private static void checkNames(
      String option, String noun, List<String> given, List<String> known) {
    for (String name : given) {
      if (!known.contains(name)) {
        throw new Failure(
            option
                + ": the specs have no "
                + noun
                + " "
                + quote(name)
                + Spelling.nearest(name, known)
                    .map(near -> "; did you mean " + quote(near) + "?")
                    .orElse(""));
      }
    }
  }
}
