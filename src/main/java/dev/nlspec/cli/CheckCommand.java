package dev.nlspec.cli;

import dev.nlspec.compat.Changes;
import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.Correctable;
import dev.nlspec.engine.KernelChoice;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.Parallel;
import dev.nlspec.report.Report;
import dev.nlspec.report.ReportFormat;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run every check for which there is evidence, and give one report.")
final class CheckCommand extends ReportingCommand {
  @Mixin EvidenceArguments evidence = new EvidenceArguments();
  @Mixin SchemaOptions schemas = new SchemaOptions();
  @Mixin GitOptions git = new GitOptions();
  @Mixin FixOptions fixes = new FixOptions();
  @Mixin CorrectOptions corrections = new CorrectOptions();
  @Mixin KernelOptions kernel = new KernelOptions();

  @Option(
      names = "--only",
      paramLabel = "CHECK",
      split = ",",
      description =
          "Run these checks, and exit 2 if one cannot run: lint, header, code, generated, diff or"
              + " kernel.")
  List<CheckName> only = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "CHECK",
      split = ",",
      description = "Leave these checks out.")
  List<CheckName> skipped = new ArrayList<>();

  @Option(names = "--live", description = "Compare with the running kernel. That changes nothing.")
  boolean live;

  @Option(
      names = "--notes",
      description = "List all notes in the text, github and gitlab formats too.")
  boolean notes;

  @Override
  int run(Terminal terminal) {
    checkBaselineUse(git.isUsed());
    Plan plan = plan();
    Results results =
        check(terminal, corrections.isUsed() ? "correcting" : "checking", plan, select());
    if (appliesFixes()) {
      fixes.print(terminal, results);
    } else if (fixes.preview) {
      results.specs().forEach(checked -> terminal.print(checked.patch()));
    }
    if (corrections.isUsed()) {
      corrections.carryOut(terminal, results, fixes);
      if (corrections.writes(fixes)
          && results.specs().stream().anyMatch(checked -> checked.corrected().size() > 0)) {
        // The generated files are evidence too, so all is read anew.
        results = check(terminal, "checking", plan.withoutEdits(), select());
      }
    }
    Report report = results.report();
    if (!fixes.preview) {
      print(terminal, results, report);
    }
    boolean hidden = listed(report, format).findings().size() < report.findings().size();
    int status = summarise(terminal, results, report, hidden ? " (--notes lists them)" : "");
    results.account().forEach(line -> terminal.say("  " + line));
    if (quiet.quiet && status == CLEAN) {
      results.lackOfCompiler().ifPresent(terminal::warn);
    }
    adviseOnBreaks(terminal, report, status);
    return status;
  }

  private Selection select() {
    Workspace workspace = new Workspace(schemas.apply(choice.setup()));
    return git.isUsed() ? git.select(workspace, specs.paths) : Selection.of(workspace, specs.paths);
  }

  /** With corrections, --diff previews only those. */
  private boolean appliesFixes() {
    return fixes.fix || (fixes.preview && !corrections.isUsed());
  }

  /**
   * Leaves out notes in a terminal, where they would bury the rest, and compatible changes in CI
   * annotations.
   */
  @Override
  Report listed(Report report, ReportFormat as) {
    if (notes || failOn == Severity.NOTE) {
      return report;
    }
    return switch (as) {
      case TEXT -> report.only(finding -> finding.severity() != Severity.NOTE);
      case GITHUB, GITLAB ->
          report.only(
              finding -> finding.severity() != Severity.NOTE || !Changes.isCompatible(finding));
      default -> report;
    };
  }

  private Plan plan() {
    if (live && kernel.file != null) {
      throw new Failure("--snapshot and --live exclude each other");
    }
    Set<CheckName> checks = only.isEmpty() ? EnumSet.allOf(CheckName.class) : EnumSet.copyOf(only);
    skipped.forEach(checks::remove);
    if (checks.isEmpty()) {
      throw new Failure("--skip leaves no check to run");
    }
    if (appliesFixes() && !checks.contains(CheckName.LINT)) {
      throw new Failure("--fix applies the linter's fixes, so it needs the lint check");
    }
    Correctable correctable = corrections.correctable(fixes, git);
    if (correctable != null) {
      correctable.require(
          checks.stream()
              .filter(name -> name != CheckName.KERNEL || live || kernel.file != null)
              .collect(Collectors.toSet()));
    }
    Plan plan =
        new Plan("check")
            .attempt(checks)
            .evidence(evidence.options())
            .fixing(appliesFixes() ? fixes.fixing(git) : Plan.Fixing.NONE)
            .correcting(correctable)
            .onlyNew(git.isUsed());
    checks.stream()
        .filter(name -> !only.isEmpty() || evidence.options().asksFor(name))
        .forEach(plan::demand);
    return checks.contains(CheckName.KERNEL) && (live || kernel.file != null)
        ? plan.kernel(
            new KernelChoice(Parallel.start(kernel::snapshot), List.of(), false, List.of()))
        : plan;
  }
}
