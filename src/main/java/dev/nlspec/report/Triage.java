package dev.nlspec.report;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which findings the user sees, by configuration, suppression comments and baseline. */
public final class Triage {
  private final String command;
  private final Catalog catalog;
  private final Configurations configurations;
  private final @Nullable Baseline baseline;
  private final Map<Path, Integer> baselined = new ConcurrentHashMap<>();

  public Triage(
      String command, Catalog catalog, Configurations configurations, @Nullable Baseline baseline) {
    this.command = command;
    this.catalog = catalog;
    this.configurations = configurations;
    this.baseline = baseline;
  }

  String command() {
    return command;
  }

  Catalog catalog() {
    return catalog;
  }

  public Settings settings(Path spec) {
    return configurations.of(spec);
  }

  /** Returns whether a rule is one of those that the running command reports. */
  public boolean owns(String rule) {
    return catalog.commandOf(rule).equals(command);
  }

  /**
   * Returns what is left of one spec's findings, with those about its suppression comments.
   *
   * @param ran whether the command could judge a rule of its own in this spec
   */
  public List<Finding> apply(
      Path spec, Document document, List<Finding> findings, Predicate<String> ran) {
    return apply(spec, document, findings, ran, Set.of());
  }

  /**
   * Like {@link #apply}, for a diff: a comment that the old version had already waives no new
   * break.
   */
  public List<Finding> applyToChange(
      @Nullable Spec old, @Nullable Spec now, List<Finding> findings) {
    if (now != null && now.resolved() == null) {
      // Nothing was compared, and no setting may make that look like a pass.
      return findings;
    }
    Spec spec = requireNonNull(now == null ? old : now);
    boolean both = old != null && now != null;
    Set<String> spent = both ? Suppressions.identities(requireNonNull(old).document()) : Set.of();
    return apply(spec.file(), spec.document(), findings, rule -> both, spent);
  }

  private List<Finding> apply(
      Path spec,
      Document document,
      List<Finding> findings,
      Predicate<String> ran,
      Set<String> spent) {
    Settings settings = settings(spec);
    Suppressions suppressions = new Suppressions(document, catalog, spent);
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      if (!suppressions.hide(finding)) {
        shown.add(finding);
      }
    }
    shown.addAll(suppressions.malformed());
    shown.addAll(
        suppressions.unused(
            rule -> owns(rule.id()) && settings.enables(rule) && ran.test(rule.id())));
    List<Finding> graded = new ArrayList<>();
    for (Finding finding : ElementPaths.assign(document.root(), shown)) {
      settings.apply(finding).ifPresent(graded::add);
    }
    List<Finding> fresh = baseline == null ? graded : baseline.filter(spec, graded);
    baselined.put(spec, graded.size() - fresh.size());
    return fresh;
  }

  /** Returns how many findings the baseline has hidden. */
  public int baselined() {
    int sum = 0;
    for (int count : baselined.values()) {
      sum += count;
    }
    return sum;
  }
}
