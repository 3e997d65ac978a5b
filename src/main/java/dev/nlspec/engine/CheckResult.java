package dev.nlspec.engine;

import dev.nlspec.finding.Finding;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one check made of one spec, before triage.
 *
 * @param ran whether it could judge a rule of its own
 * @param skipped why it could not run at all, or null if it did
 */
record CheckResult(
    List<Finding> findings, Predicate<String> ran, Coverage coverage, @Nullable String skipped) {
  CheckResult(List<Finding> findings, Predicate<String> ran, Coverage coverage) {
    this(findings, ran, coverage, null);
  }

  static CheckResult skipped(String reason) {
    return new CheckResult(List.of(), rule -> false, Coverage.NONE, reason);
  }
}
