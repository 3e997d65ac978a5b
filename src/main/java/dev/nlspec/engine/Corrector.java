package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.gen.Regeneration;
import dev.nlspec.c.gen.Regenerator;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the fixes that the evidence gives for one spec, cause by cause, and keeps those that pass
 * verification.
 */
final class Corrector {
  /** A correction may uncover another, and no spec needs more passes than this. */
  private static final int MOST_PASSES = 8;

  private final Correctable correctable;
  private final Set<CheckName> checks;
  private final Side side;
  private final List<Correction> steps = new ArrayList<>();
  private final Map<String, String> refused = new HashMap<>();
  private final Evidence evidence;
  private @Nullable Regenerator regenerator;
  private Verification.State state;

  Corrector(Correctable correctable, Plan plan, Side side, Evidence evidence, Spec spec) {
    this.correctable = correctable;
    // Every edit is linted, even in a run that does not report lint findings.
    this.checks = EnumSet.of(CheckName.LINT);
    Stream.of(CheckName.HEADER, CheckName.CODE, CheckName.KERNEL)
        .filter(plan.checks::contains)
        .forEach(checks::add);
    this.side = side;
    this.evidence = evidence;
    this.state = stateOf(side, checks, spec);
  }

  private static Verification.State stateOf(Side side, Set<CheckName> checks, Spec spec) {
    Side.Verdict verdict = side.judge(spec, null, checks);
    return new Verification.State(
        spec, verdict.findings(), spec.resolved() == null ? List.of() : verdict.untriaged(spec));
  }

  Corrected run() {
    if (state.spec().resolved() == null || state.shown().stream().anyMatch(Loaded::isLoadError)) {
      return Corrected.NOTHING;
    }
    int made = -1;
    for (int pass = 0; pass < MOST_PASSES && made < steps.size(); pass++) {
      made = steps.size();
      correctable.causes(state.shown()).keySet().forEach(this::correct);
    }
    return new Corrected(
        List.copyOf(steps),
        correctable.causes(state.shown()).values().stream()
            .flatMap(List::stream)
            .filter(finding -> refused.containsKey(key(finding)))
            .map(
                finding ->
                    new Corrected.Refusal(finding, requireNonNull(refused.get(key(finding)))))
            .toList());
  }

  private static String key(Finding finding) {
    return finding.rule() + " " + finding.path() + " " + finding.message();
  }

  /**
   * Makes one step of all the fixes for a cause that pass. Fixes with the same edits are kept or
   * refused together.
   */
  private void correct(String cause) {
    Map<List<Edit>, List<Finding>> byFix = new LinkedHashMap<>();
    correctable
        .causes(state.shown())
        .getOrDefault(cause, List.of())
        .forEach(
            finding ->
                byFix.computeIfAbsent(editsOf(finding), edits -> new ArrayList<>()).add(finding));
    if (byFix.isEmpty()) {
      return;
    }
    Attempt best = attempt(byFix.values().stream().flatMap(List::stream).toList());
    if (best == null && byFix.size() > 1) {
      for (List<Finding> group : byFix.values()) {
        Attempt more =
            attempt(
                Stream.concat(best == null ? Stream.empty() : best.mended.stream(), group.stream())
                    .toList(),
                group);
        best = more == null ? best : more;
      }
    }
    if (best != null) {
      keep(best);
    }
  }

  /** An edit that has passed, with the spec and the generated files after it. */
  private record Attempt(
      List<Finding> mended, Verification.State after, Regenerator.Result files) {}

  private static List<Edit> editsOf(Finding finding) {
    return requireNonNull(finding.fix()).edits();
  }

  private @Nullable Attempt attempt(List<Finding> findings) {
    return attempt(findings, findings);
  }

  /**
   * Tries the fixes of some findings together, and on failure notes the reason for those to blame.
   */
  private @Nullable Attempt attempt(List<Finding> findings, List<Finding> blamed) {
    List<Edit> edits =
        findings.stream().flatMap(finding -> editsOf(finding).stream()).distinct().toList();
    String objection = "the edit overlaps another";
    if (Edit.areDisjoint(edits)) {
      Spec spec = state.spec();
      Verification.State after =
          stateOf(
              side,
              checks,
              Spec.of(spec.file(), Document.parse(Edit.apply(spec.document().source(), edits))));
      objection = Verification.objection(state, after, findings).orElse(null);
      if (objection == null) {
        Regenerator.Result files = regenerator().after(spec, after.spec());
        objection = files.obstacle();
        if (objection == null) {
          return new Attempt(findings, after, files);
        }
      }
    }
    for (Finding finding : blamed) {
      refused.put(key(finding), objection);
    }
    return null;
  }

  private Regenerator regenerator() {
    if (regenerator == null) {
      Path file = state.spec().file();
      regenerator = new Regenerator(file, evidence.generatedFiles(file), evidence.userSpace());
    }
    return regenerator;
  }

  private void keep(Attempt attempt) {
    Spec spec = state.spec();
    List<Correction.Rewrite> rewrites = new ArrayList<>();
    rewrites.add(
        new Correction.Rewrite(
            spec.file(), spec.document().source(), attempt.after.spec().document().source()));
    for (Regeneration.Generated file : attempt.files.changed()) {
      Path path = file.file().normalize();
      rewrites.add(
          new Correction.Rewrite(
              path,
              new Source(path.toString(), file.before()),
              new Source(path.toString(), file.after())));
    }
    regenerator().accept(attempt.files);
    steps.add(
        new Correction(
            requireNonNull(spec.resolved()).name(), attempt.mended, List.copyOf(rewrites)));
    state = attempt.after;
  }
}
