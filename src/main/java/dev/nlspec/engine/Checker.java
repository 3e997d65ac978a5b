package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.compat.History;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Parallel;
import dev.nlspec.lint.Fixer;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Triage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Carries out a plan on a selection of specs. One instance serves all threads. Internal. */
public final class Checker implements AutoCloseable {
  private final Plan plan;
  private final List<Job> jobs;
  private final Triage triage;
  private final Evidence evidence;
  private final Evidence oldEvidence;
  private final Side now;
  private final Side before;

  public Checker(Plan plan, Selection selection) {
    this.plan = plan;

    Workspace workspace = selection.now();
    workspace.refresh();
    Set<String> sources = new HashSet<>();
    plan.checks.forEach(name -> sources.addAll(name.commands()));
    Function<Workspace, Triage> triageOf =
        files ->
            new Triage(
                plan.command, sources, AllRules.CATALOG, files.configurations(), plan.baseline);
    this.triage = triageOf.apply(workspace);
    Evidence onDisk = new Evidence(plan.evidence, workspace, plan.checks);
    History history = plan.readsC() ? selection.history() : null;
    this.evidence = history == null ? onDisk : onDisk.viewing(history::newOverlay);
    Workspace old = selection.before();
    this.oldEvidence =
        history == null || old == null || history.changedCode().isEmpty()
            ? evidence
            : onDisk.viewing(() -> MovedFolders.follow(history.oldOverlay(), old, workspace));
    this.now = new Side(plan, workspace, triage, evidence, old != null);
    // Both sides pass the same filters, so that a change of configuration is no new finding.
    this.before =
        old == null ? now : new Side(plan, old, triageOf.apply(workspace), oldEvidence, false);
    this.jobs = new ArrayList<>(selection.jobs());
    try {
      if (history != null && selection.scope().byChange()) {
        new AffectedSpecs(history, oldEvidence, evidence)
            .specs(selection.scope().paths(), selection.jobs())
            .forEach(pair -> jobs.add(Job.of(pair)));
      }
      if (plan.kernel != null) {
        plan.kernel.checkNames(jobs);
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the number of specs, including those that changed C files affect. */
  public int size() {
    return jobs.size();
  }

  Evidence evidence() {
    return evidence;
  }

  Triage triage() {
    return triage;
  }

  List<Job> jobs() {
    return jobs;
  }

  /** Checks every spec, and calls {@code step} after each. */
  public Results run(Runnable step) {
    if (!jobs.isEmpty() && plan.checks.contains(CheckName.CODE) && !plan.onlySpecs) {
      evidence.startEarly(jobs.get(0).file());
    }
    List<Checked> all = new ArrayList<>();
    Parallel.largestFirst(
            jobs,
            job -> InputFiles.size(job.file()),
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
          ? Optional.of(
              checked(job, now.judgeRemoval(requireNonNull(job.old())), 0, "", Corrected.NOTHING))
          : Optional.empty();
    }
    Spec spec = reader.get();
    return plan.onlySpecs && !spec.looksLikeSpec()
        ? Optional.empty()
        : Optional.of(check(job, spec));
  }

  private Checked check(Job job, Spec spec) {
    Spec old = job.old();
    BiFunction<Spec, Set<CheckName>, Side.Verdict> judge =
        old == null
            ? (subject, checks) -> now.judge(subject, null, checks)
            : new Change(plan, before, now, old)::judge;
    Spec fixed = spec;
    int fixes = 0;
    if (plan.fixing != Plan.Fixing.NONE) {
      Fixer.Result mended =
          Fixer.mend(
              spec.document(),
              text -> judge.apply(Spec.of(spec.file(), text), Set.of(CheckName.LINT)).findings());
      fixes = mended.applied();
      fixed = fixes == 0 ? spec : Spec.of(spec.file(), mended.document());
    }
    boolean write = plan.fixing == Plan.Fixing.WRITE;
    if (write && fixes > 0) {
      AtomicFile.write(spec.file(), fixed.document().source().bytes());
    }
    Corrected corrected =
        plan.correctable == null
            ? Corrected.NOTHING
            : new Corrector(plan.correctable, plan, now, evidence, fixed).run();
    return checked(
        job,
        judge.apply(write ? fixed : spec, plan.checks),
        fixes,
        write ? "" : patch(spec, fixed, corrected),
        corrected);
  }

  private static String patch(Spec spec, Spec fixed, Corrected corrected) {
    List<Correction.Rewrite> rewrites = new ArrayList<>(corrected.rewrites());
    Source last = rewrites.isEmpty() ? fixed.document().source() : rewrites.remove(0).after();
    if (last != spec.document().source()) {
      rewrites.add(0, new Correction.Rewrite(spec.file(), spec.document().source(), last));
    }
    return rewrites.stream()
        .map(rewrite -> rewrite.diff(rewrite.file().toString()))
        .collect(Collectors.joining());
  }

  private static Checked checked(
      Job job, Side.Verdict verdict, int fixes, String patch, Corrected corrected) {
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
    return new Checked(job.file(), findings, coverage, skipped, fixes, patch, corrected);
  }

  @Override
  public void close() {
    evidence.close();
    oldEvidence.close();
  }
}
