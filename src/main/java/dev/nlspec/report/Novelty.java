package dev.nlspec.report;

import dev.nlspec.finding.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tells the findings that a change introduces from those that were there before. */
public final class Novelty {
  private Novelty() {}

  /** Returns the findings that no old one accounts for. Lines play no part, since they move. */
  public static List<Finding> introduced(List<Finding> before, List<Finding> after) {
    List<Finding> old = new ArrayList<>(before);
    List<Finding> fresh = new ArrayList<>(after);
    // Exact matches go first, so that of two findings on one element the new one is left.
    cancel(old, fresh, finding -> finding.rule() + " " + finding.path() + " " + finding.message());
    cancel(old, fresh, finding -> finding.rule() + " " + finding.path().replace('_', '-'));
    // The element may have a new name.
    cancel(
        old,
        fresh,
        finding ->
            finding.rule() + " " + finding.span().firstLine().text() + " " + finding.message());
    return fresh;
  }

  /** Removes from both lists each pair of findings with the same key. */
  private static void cancel(
      List<Finding> old, List<Finding> fresh, Function<Finding, String> key) {
    Map<String, Deque<Finding>> open = new HashMap<>();
    old.forEach(
        finding ->
            open.computeIfAbsent(key.apply(finding), own -> new ArrayDeque<>()).add(finding));
    fresh.removeIf(
        finding -> open.getOrDefault(key.apply(finding), new ArrayDeque<>()).poll() != null);
    old.clear();
    open.values().forEach(old::addAll);
  }
}
