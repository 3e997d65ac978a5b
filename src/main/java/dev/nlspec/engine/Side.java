package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Triage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a plan's checks in one version of the files, and passes their union through triage. */
final class Side {
  /** The findings that pass triage, and what each check made of the spec. */
  record Verdict(List<Finding> findings, Map<CheckName, CheckResult> outcomes) {
    /** Returns the findings as they were before triage. */
    List<Finding> untriaged(Spec spec) {
      return ElementPaths.assign(
          spec.document().root(),
          outcomes.values().stream().flatMap(outcome -> outcome.findings().stream()).toList());
    }
  }

  private final Plan plan;
  private final Workspace workspace;
  private final Triage triage;
  private final Evidence evidence;
  private final boolean hasRevision;

  Side(Plan plan, Workspace workspace, Triage triage, Evidence evidence, boolean hasRevision) {
    this.plan = plan;
    this.workspace = workspace;
    this.triage = triage;
    this.evidence = evidence;
    this.hasRevision = hasRevision;
  }

  Verdict judge(Spec spec, @Nullable Spec old, Set<CheckName> names) {
    Loaded loaded = workspace.load(spec);
    boolean broken = spec.resolved() == null;
    if (!broken && names.contains(CheckName.CODE) && evidence.placesOf(spec.file()).hasCode()) {
      evidence.startReadingCode(spec.file());
    }
    Map<CheckName, CheckResult> outcomes = new EnumMap<>(CheckName.class);
    for (CheckName name : names) {
      CheckResult outcome =
          broken && name != CheckName.LINT
              ? CheckResult.skipped("the spec's numbers cannot be worked out")
              : check(name).run(loaded, old);
      if (!broken
          && outcome.skipped() != null
          && plan.demanded.contains(name)
          && !outcome.skipped().equals(CodeCheck.NO_SYMBOLS)) {
        throw new Failure(
            plan.checks.size() == 1 && !plan.command.equals("check")
                ? outcome.skipped()
                : "the " + name.word() + " check cannot run: " + outcome.skipped());
      }
      outcomes.put(name, outcome);
    }
    List<Finding> shown =
        broken && !names.contains(CheckName.LINT) ? List.of() : triage(spec, old, outcomes);
    if (broken
        && !names.equals(Set.of(CheckName.LINT))
        && shown.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      // Nothing was compared, and no setting may make that look like a pass.
      shown = Finding.inOrder(Stream.concat(spec.faults().stream(), shown.stream()).toList());
    }
    return new Verdict(shown, outcomes);
  }

  /** Returns a side with this one's evidence, and the schemas of another. */
  Side withFilesOf(Side other) {
    return new Side(plan, other.workspace, triage, evidence, hasRevision);
  }

  /** Returns a verdict's findings as they were before triage, with the linkage behind them. */
  CorrectionProof.Trial trial(Spec spec, Verdict verdict) {
    Family family = requireNonNull(spec.resolved());
    boolean linked =
        Stream.of(CheckName.HEADER, CheckName.CODE)
            .map(verdict.outcomes::get)
            .anyMatch(outcome -> outcome != null && outcome.skipped() == null);
    return new CorrectionProof.Trial(
        family, verdict.untriaged(spec), linked ? evidence.names(spec) : null);
  }

  /** Returns a finding as the configuration grades it, unless that hides it. */
  Optional<Finding> graded(Spec spec, Finding finding) {
    return triage.settings(spec.file()).apply(finding);
  }

  /** Returns whether the configuration gives a finding's rule a severity of its own. */
  boolean isRegraded(Spec spec, Finding finding) {
    return Stream.of(Severity.NOTE, Severity.ERROR)
            .map(severity -> graded(spec, finding.withSeverity(severity)).map(Finding::severity))
            .distinct()
            .count()
        == 1;
  }

  /** Judges a spec that has gone. */
  Verdict judgeRemoval(Spec old) {
    Map<CheckName, CheckResult> outcomes = Map.of(CheckName.DIFF, DiffCheck.ofRemoval(old));
    return new Verdict(triage(old, null, outcomes), outcomes);
  }

  private List<Finding> triage(
      Spec spec, @Nullable Spec old, Map<CheckName, CheckResult> outcomes) {
    return triage.apply(
        spec,
        outcomes.containsKey(CheckName.DIFF) ? old : null,
        outcomes.values().stream().flatMap(outcome -> outcome.findings().stream()).toList(),
        rule ->
            outcomes.entrySet().stream()
                .anyMatch(
                    entry ->
                        entry.getKey().commands().contains(AllRules.CATALOG.commandOf(rule))
                            && entry.getValue().ran().test(rule)),
        plan.hasAllChecks() && outcomes.containsKey(CheckName.LINT) && spec.resolved() != null);
  }

  private Check check(CheckName name) {
    KernelChoice kernel = plan.kernel;
    return switch (name) {
      case LINT -> new LintCheck(triage, evidence, this::kconfigTree, plan.mayRepair);
      case HEADER -> new HeaderCheck(evidence, plan.demanded.contains(name));
      case CODE -> new CodeCheck(evidence, plan.demanded.contains(name));
      case GENERATED -> new GeneratedCheck(evidence);
      case DIFF ->
          hasRevision
              ? new DiffCheck()
              : (spec, old) -> CheckResult.skipped("no revision is given (--against)");
      case KERNEL ->
          kernel != null
              ? new KernelCheck(kernel)
              : (spec, old) -> CheckResult.skipped("no kernel is given (--snapshot, --live)");
    };
  }

  /** On its own the linter looks only into a tree that it is given, since that takes time. */
  private Optional<Path> kconfigTree(Path spec) {
    return plan.command.equals("check")
        ? Optional.ofNullable(evidence.placesOf(spec).tree())
            .filter(tree -> Files.isRegularFile(tree.resolve("Kconfig")))
        : Optional.ofNullable(plan.evidence.tree());
  }
}
