package dev.nlspec.report;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The configuration that holds for one spec.
 *
 * @param levels for each pattern of rules, its severity, or nothing if it is off
 * @param ignored the patterns of the rules that are off for this file
 * @param waived for each finding that is accepted in this file, its rule, a space and its path
 */
public record Settings(
    Profile profile,
    Map<String, Optional<Severity>> levels,
    List<String> ignored,
    Set<String> waived) {
  public boolean enables(RuleInfo rule) {
    return !isOff(rule.id())
        && (!rule.strictOnly()
            || profile == Profile.STRICT
            || levels.containsKey(rule.id())
            || levels.containsKey(Catalog.groupPattern(rule.id())));
  }

  /** Returns the finding with the configured severity, or nothing if its rule is off. */
  public Optional<Finding> apply(Finding finding) {
    return isOff(finding.rule()) || waived.contains(waiver(finding.rule(), finding.path()))
        ? Optional.empty()
        : Optional.of(
            levelOf(finding.rule())
                .flatMap(level -> level)
                .map(finding::withSeverity)
                .orElse(finding));
  }

  private boolean isOff(String id) {
    for (String pattern : ignored) {
      if (Catalog.covers(pattern, id)) {
        return true;
      }
    }
    Optional<Optional<Severity>> level = levelOf(id);
    return level.isPresent() && level.get().isEmpty();
  }

  /** Returns the entry of {@link #levels} with the narrowest pattern that covers a rule, if any. */
  private Optional<Optional<Severity>> levelOf(String id) {
    return Optional.ofNullable(
        levels.getOrDefault(id, levels.getOrDefault(Catalog.groupPattern(id), levels.get("*"))));
  }

  /** Returns an entry of {@link #waived}. */
  static String waiver(String rule, String path) {
    return rule + " " + path;
  }
}
