package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.Parallel;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Family;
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
        "Compare specs with a kernel's own policy. It needs no root, and changes nothing.")
final class CheckKernelCommand extends CheckCommand {
  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin KernelOptions kernel = new KernelOptions();

  @Option(
      names = "--require",
      paramLabel = "FAMILY",
      split = ",",
      description = "Make it an error if the kernel lacks FAMILY.")
  List<String> required = new ArrayList<>();

  @Override
  int run(Terminal terminal) {
    Triage triage = triage("check-kernel");
    List<Path> files = specs.files();
    Supplier<Snapshot> snapshot = Parallel.start(kernel::snapshot);
    List<Spec> loaded = Parallel.map(files, Spec::load);
    checkRequired(loaded);
    List<Finding> findings = new ArrayList<>();
    List<String> coverage = new ArrayList<>();
    for (Spec spec : loaded) {
      Family family = spec.family();
      if (family == null || !family.gaps().isEmpty()) {
        findings.addAll(triage.apply(spec.file(), spec.document(), spec.faults(), rule -> false));
        continue;
      }
      Drift drift = Drift.of(family, snapshot.get(), required.contains(family.name()));
      findings.addAll(
          triage.apply(spec.file(), spec.document(), drift.findings(), rule -> drift.isCompared()));
      coverage.add(family.name() + ": " + drift.coverage());
    }
    int status = conclude(terminal, triage, Report.of(files, findings));
    coverage.forEach(terminal::say);
    return status;
  }

  private void checkRequired(List<Spec> loaded) {
    List<String> names =
        loaded.stream().map(Spec::family).filter(Objects::nonNull).map(Family::name).toList();
    for (String name : required) {
      if (!names.contains(name) && names.size() == loaded.size()) {
        throw new Failure(
            "--require: none of the specs is the family "
                + quote(name)
                + Spelling.nearest(name, names)
                    .map(near -> "; did you mean " + quote(near) + "?")
                    .orElse(""));
      }
    }
  }
}
