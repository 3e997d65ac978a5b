package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Novelty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Judges a spec as the result of a change: what the change has introduced, and what it has
 * corrected.
 */
final class Change {
  private static final Set<CheckName> WITH_EVIDENCE =
      EnumSet.of(CheckName.HEADER, CheckName.CODE, CheckName.KERNEL);

  /** The rules whose usual advice, to edit the spec, breaks the wire if the spec was right. */
  private static final Set<String> ON_THE_WIRE =
      Set.of("code/width", "code/byte-order", "code/kind", "header/value", "header/layout");

  private static final Pattern ADVISED_WIDTH = Pattern.compile("'type: [us](\\d+)'");

  private final Plan plan;
  private final Side before;
  private final Side now;
  private final Spec old;
  private Side.@Nullable Verdict known;

  Change(Plan plan, Side before, Side now, Spec old) {
    this.plan = plan;
    this.before = before;
    this.now = now;
    this.old = old;
  }

  Side.Verdict judge(Spec spec, Set<CheckName> checks) {
    Side.Verdict verdict = now.judge(spec, old, checks);
    List<Finding> findings = verdict.findings();
    // A spec that was already too broken to be compared must not pass for that reason.
    boolean comparable = spec.resolved() != null || checks.equals(Set.of(CheckName.LINT));
    if (plan.onlyNew && comparable && !findings.isEmpty()) {
      findings =
          Novelty.introduced(withoutChangedWidths(known().findings(), findings), findings).stream()
              .map(finding -> advised(spec, graded(spec, finding)))
              .toList();
    }
    boolean evidence =
        !Collections.disjoint(checks, WITH_EVIDENCE)
            && spec.resolved() != null
            && old.resolved() != null;
    return new Side.Verdict(
        evidence && findings.stream().anyMatch(CorrectionProof::mayExcuse)
            ? excused(spec, verdict, findings)
            : findings,
        verdict.outcomes());
  }

  /** A width that was wrong before does not excuse the code's change to yet another. */
  private static List<Finding> withoutChangedWidths(List<Finding> before, List<Finding> after) {
    Map<String, String> widths = new HashMap<>();
    after.forEach(
        finding -> widthInCode(finding).ifPresent(bits -> widths.put(finding.path(), bits)));
    return before.stream()
        .filter(
            finding ->
                widthInCode(finding)
                    .map(bits -> bits.equals(widths.getOrDefault(finding.path(), bits)))
                    .orElse(true))
        .toList();
  }

  /** Returns the number of bits that a finding on a width advises, if it advises one. */
  private static Optional<String> widthInCode(Finding finding) {
    String help = finding.help();
    return help == null || !finding.rule().equals("code/width")
        ? Optional.empty()
        : ADVISED_WIDTH.matcher(help).results().map(match -> match.group(1)).findFirst();
  }

  /** Returns the verdict on the old version. */
  private Side.Verdict known() {
    if (known == null) {
      Set<CheckName> checks = EnumSet.copyOf(plan.checks);
      checks.remove(CheckName.DIFF);
      try {
        known = before.judge(old, null, checks);
      } catch (Failure e) {
        // A schema that was broken must not block the change that mends it.
        known = before.withFilesOf(now).judge(old, null, checks);
      }
    }
    return known;
  }

  /**
   * Raises the severity of two rules when a change introduces their findings, unless the user has
   * set it.
   */
  private Finding graded(Spec spec, Finding finding) {
    if (now.isRegraded(spec, finding)) {
      return finding;
    }
    return switch (finding.rule()) {
      // The code agreed with itself and with the spec until now.
      case "code/inconsistent" -> finding.withSeverity(Severity.ERROR);
      // The spec had all the header's members until now.
      case "header/extra" ->
          hadElement(finding.path()) ? finding.withSeverity(Severity.WARNING) : finding;
      default -> finding;
    };
  }

  /** Points at the C side where only that has changed. */
  private Finding advised(Spec spec, Finding finding) {
    if (!ON_THE_WIRE.contains(finding.rule())
        || !spec.document().source().text().equals(old.document().source().text())) {
      return finding;
    }
    return finding.withHelp(
        "only the C side has changed, so mend it there"
            + (finding.help() == null ? "" : "; if the wire break is meant: " + finding.help()));
  }

  private boolean hadElement(String path) {
    Family family = old.resolved();
    return family != null
        && (!path.contains("/")
            || Index.of(family).elements().stream()
                .anyMatch(
                    element -> ElementPaths.of(family.source(), element.span()).equals(path)));
  }

  private List<Finding> excused(Spec spec, Side.Verdict verdict, List<Finding> findings) {
    Set<CheckName> checks = EnumSet.copyOf(WITH_EVIDENCE);
    checks.retainAll(plan.checks);
    CorrectionProof prover =
        new CorrectionProof(
            before.trial(old, known()),
            before.trial(spec, before.withFilesOf(now).judge(spec, null, checks)),
            now.trial(spec, verdict));
    List<Finding> result = new ArrayList<>();
    for (Finding finding : findings) {
      Optional<Finding> note =
          CorrectionProof.mayExcuse(finding) ? prover.excuse(finding) : Optional.empty();
      (note.isEmpty() ? Optional.of(finding) : now.graded(spec, note.get())).ifPresent(result::add);
    }
    return result;
  }
}
