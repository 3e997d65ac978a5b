package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Stamps;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Baseline;
import dev.nlspec.report.Configurations;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The schemas, configuration and baseline of a session, read again when they change. One instance
 * serves all threads.
 */
final class LiveSettings {
  private final Workspace workspace;
  private final EvidenceOptions evidence;
  private final @Nullable Path baselineFile;
  private Stamps stamps = new Stamps();
  private @Nullable Baseline baseline;
  private Configurations configurations;
  private @Nullable String fault;
  private int generation;

  /** Fails if the baseline cannot be read. */
  LiveSettings(Workspace workspace, EvidenceOptions evidence, @Nullable Path baselineFile) {
    this.workspace = workspace;
    this.evidence = evidence;
    this.baselineFile = baselineFile;
    this.configurations = workspace.configurations();
    readBaseline();
  }

  private void readBaseline() {
    if (baselineFile != null) {
      Stamps fresh = new Stamps();
      baseline = Baseline.read(baselineFile);
      fresh.add(baselineFile);
      stamps = fresh;
    }
  }

  Workspace workspace() {
    return workspace;
  }

  /** Looks at the files, and returns a number that is new whenever the settings are. */
  synchronized int refresh() {
    String failed = null;
    try {
      workspace.refresh();
      if (stamps.haveChanged()) {
        readBaseline();
        generation++;
      }
    } catch (Failure e) {
      failed = e.getMessage();
    }
    if (!Objects.equals(fault, failed) || !configurations.equals(workspace.configurations())) {
      generation++;
    }
    fault = failed;
    configurations = workspace.configurations();
    return generation;
  }

  /** Returns what {@code lint} finds in a spec, or fails as it does. */
  List<Finding> lint(Spec spec) {
    return lint(spec, () -> true);
  }

  /** Lints a spec, and asks before each repair of a slip whether there is time to try it. */
  List<Finding> lint(Spec spec, BooleanSupplier mayRepair) {
    Plan plan = plan("lint").demand(CheckName.LINT);
    plan.mayRepair = mayRepair;
    try (Checker checker = new Checker(plan, new Selection(List.of(), workspace, null, null))) {
      return Finding.inOrder(
          checker.check(new Job(spec.file(), () -> spec, null)).orElseThrow().findings());
    }
  }

  /** Returns the plan of all the checks that an editor shows. */
  Plan fullPlan() {
    return plan("check")
        .attempt(List.of(CheckName.LINT, CheckName.HEADER, CheckName.CODE, CheckName.DIFF))
        .evidence(evidence);
  }

  private synchronized Plan plan(String command) {
    if (fault != null) {
      throw new Failure(fault);
    }
    Plan plan = new Plan(command);
    plan.baseline = baseline;
    return plan;
  }
}
