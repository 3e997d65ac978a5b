package dev.nlspec.report;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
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
  private final Set<String> sources;
  private final Catalog catalog;
  private final Configurations configurations;
  private final @Nullable Baseline baseline;
  private final Map<Path, Integer> baselined = new ConcurrentHashMap<>();

  public Triage(
      String command, Catalog catalog, Configurations configurations, @Nullable Baseline baseline) {
    this(command, Set.of(command), catalog, configurations, baseline);
  }

  /** Takes a command that reports the rules of several: those of the {@code sources}. */
  public Triage(
      String command,
      Set<String> sources,
      Catalog catalog,
      Configurations configurations,
      @Nullable Baseline baseline) {
    this.command = command;
    this.sources = sources;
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
    return sources.contains(catalog.commandOf(rule));
  }

  /**
   * Returns what is left of one spec's findings, with those about its suppression comments.
   *
   * @param ran whether the command could judge a rule of its own in this spec
   */
  public List<Finding> apply(
      Path spec, Document document, List<Finding> findings, Predicate<String> ran) {
    return apply(new Spec(spec, document, null), null, findings, ran, false);
  }

  /**
   * Like {@link #apply}, for a diff.
   *
   * @deprecated the engine passes the findings of all checks through one triage
   */
  @Deprecated
  public List<Finding> applyToChange(
      @Nullable Spec old, @Nullable Spec now, List<Finding> findings) {
    return now == null
        ? apply(requireNonNull(old), null, findings, rule -> false, false)
        : now.resolved() == null ? findings : apply(now, old, findings, rule -> old != null, false);
  }

  /**
   * Returns what is left of the findings that several checks have made in one spec.
   *
   * @param old the version that the diff has compared with: a comment that it had already waives no
   *     new break
   * @param everyCheck whether all checks with evidence have run, so that {@code ignore *} is judged
   */
  public List<Finding> apply(
      Spec checked,
      @Nullable Spec old,
      List<Finding> findings,
      Predicate<String> ran,
      boolean everyCheck) {
    Path spec = checked.file();
    Document document = checked.document();
    Set<String> spent = old == null ? Set.of() : Suppressions.identities(old.document());
    Settings settings = settings(spec);
    Suppressions suppressions = new Suppressions(document, catalog, spent);
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      if (!suppressions.hide(finding)) {
        shown.add(finding);
      }
    }
    shown.addAll(suppressions.malformed(sources.contains("lint")));
    shown.addAll(
        suppressions.unused(
            pattern -> pattern.equals("*") ? everyCheck : allRan(pattern, settings, ran)));
    List<Finding> graded = new ArrayList<>();
    for (Finding finding : ElementPaths.assign(document.root(), shown)) {
      settings.apply(finding).ifPresent(graded::add);
    }
    List<Finding> fresh = baseline == null ? graded : baseline.filter(spec, graded);
    baselined.put(spec, graded.size() - fresh.size());
    return fresh;
  }

  /** Returns whether a pattern covers some rule that is on, and all such rules have run. */
  private boolean allRan(String pattern, Settings settings, Predicate<String> ran) {
    List<RuleInfo> on = catalog.covered(pattern).stream().filter(settings::enables).toList();
    return !on.isEmpty() && on.stream().allMatch(rule -> owns(rule.id()) && ran.test(rule.id()));
  }

  /** Returns how many findings the baseline has hidden. */
  public int baselined() {
    return baselined.values().stream().mapToInt(Integer::intValue).sum();
  }
}
