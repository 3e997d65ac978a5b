package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.Parallel;
import dev.nlspec.io.UnifiedDiff;
import dev.nlspec.lint.Fixer;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Novelty;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out a plan on a selection of specs. One instance serves all threads. Internal. */
public final class Checker implements AutoCloseable {
  private final Plan plan;
  private final Selection selection;
  private final Triage triage;
  private final Evidence evidence;
  private final Side now;
  private final Side before;

  public Checker(Plan plan, Selection selection) {
    this.plan = plan;
    this.selection = selection;
    Workspace workspace = selection.now();
    workspace.refresh();
    Set<String> sources = new HashSet<>();
    plan.checks.forEach(name -> sources.addAll(name.commands()));
    Function<Workspace, Triage> triageOf =
        files ->
            new Triage(
                plan.command, sources, AllRules.CATALOG, files.configurations(), plan.baseline);
    this.triage = triageOf.apply(workspace);
    this.evidence = new Evidence(plan.evidence, workspace);
    Workspace old = selection.before();
    this.now = new Side(plan, workspace, triage, evidence, old != null);
    // Both sides pass the same filters, so that a change of configuration is no new finding.
    this.before =
        old == null ? now : new Side(plan, old, triageOf.apply(workspace), evidence, false);
    if (plan.kernel != null) {
      plan.kernel.checkNames(selection.jobs());
    }
  }

  /** Checks every spec, and calls {@code step} after each. */
  public Results run(Runnable step) {
    List<Checked> all = new ArrayList<>();
    Parallel.map(
            selection.jobs(),
            job -> {
              Optional<Checked> checked = check(job);
              step.run();
              return checked;
            })
        .forEach(checked -> checked.ifPresent(all::add));
    if (plan.demanded.contains(CheckName.CODE)
        && !all.isEmpty()
        && all.stream()
            .allMatch(
                checked -> CodeCheck.NO_SYMBOLS.equals(checked.skipped().get(CheckName.CODE)))) {
      throw new Failure("the code check cannot run: " + CodeCheck.NO_SYMBOLS);
    }
    return new Results(all, triage);
  }

  /** Checks one spec, unless the plan passes it over. */
  public Optional<Checked> check(Job job) {
    Supplier<Spec> reader = job.now();
    if (reader == null) {
      return plan.checks.contains(CheckName.DIFF)
          ? Optional.of(checked(job, now.judgeRemoval(requireNonNull(job.old())), 0, ""))
          : Optional.empty();
    }
    Spec spec = reader.get();
    return plan.onlySpecs && !spec.looksLikeSpec()
        ? Optional.empty()
        : Optional.of(check(job, spec));
  }

  private Checked check(Job job, Spec spec) {
    Spec old = job.old();
    List<Finding> known = plan.onlyNew && old != null ? oldFindings(old) : List.of();
    if (plan.fixing == Plan.Fixing.NONE) {
      return checked(job, judge(spec, old, plan.checks, known), 0, "");
    }
    Path file = spec.file();
    Fixer.Result mended =
        Fixer.mend(
            spec.document(),
            text -> judge(Spec.of(file, text), old, Set.of(CheckName.LINT), known).findings());
    Source source = mended.document().source();
    if (plan.fixing == Plan.Fixing.PREVIEW) {
      String mark = source.hasByteOrderMark() ? "\uFEFF" : "";
      return checked(
          job,
          judge(spec, old, plan.checks, known),
          mended.applied(),
          UnifiedDiff.of(
              file.toString(), mark + spec.document().source().text(), mark + source.text()));
    }
    if (mended.applied() > 0) {
      AtomicFile.write(file, source.bytes());
    }
    return checked(
        job,
        judge(Spec.of(file, mended.document()), old, plan.checks, known),
        mended.applied(),
        "");
  }

  private Side.Verdict judge(
      Spec spec, @Nullable Spec old, Set<CheckName> checks, List<Finding> known) {
    Side.Verdict verdict = now.judge(spec, old, checks);
    // A spec that was already too broken to be compared must not pass for that reason.
    boolean hidesOld =
        !known.isEmpty() && (spec.resolved() != null || checks.equals(Set.of(CheckName.LINT)));
    return hidesOld
        ? new Side.Verdict(Novelty.introduced(known, verdict.findings()), verdict.outcomes())
        : verdict;
  }

  private List<Finding> oldFindings(Spec old) {
    Set<CheckName> checks = EnumSet.copyOf(plan.checks);
    checks.remove(CheckName.DIFF);
    try {
      return before.judge(old, null, checks).findings();
    } catch (Failure e) {
      // A schema that was broken must not block the change that mends it.
      return now.judge(old, null, checks).findings();
    }
  }

  private static Checked checked(Job job, Side.Verdict verdict, int fixes, String patch) {
    Map<CheckName, Coverage> coverage = new EnumMap<>(CheckName.class);
    Map<CheckName, String> skipped = new EnumMap<>(CheckName.class);
    // After a YAML or schema error, what the evidence says against the model is follow-on noise.
    boolean misread = verdict.findings().stream().anyMatch(Loaded::isLoadError);
    verdict
        .outcomes()
        .forEach(
            (name, outcome) -> {
              if (outcome.skipped() != null) {
                skipped.put(name, outcome.skipped());
              } else if (misread && name != CheckName.LINT) {
                skipped.put(name, "the spec has YAML or schema errors");
              } else {
                coverage.put(name, outcome.coverage());
              }
            });
    List<Finding> findings =
        misread
            ? verdict.findings().stream()
                .filter(finding -> AllRules.CATALOG.commandOf(finding.rule()).equals("lint"))
                .toList()
            : verdict.findings();
    return new Checked(job.file(), findings, coverage, skipped, fixes, patch);
  }

  @Override
  public void close() {
    evidence.close();
  }
}
