package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.compat.History;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs a {@link Checker}, and where the change concludes a merge, keeps only what the merge itself
 * has done. The result is compared with each parent, and a finding against one is excused if
 * another has brought it. Internal.
 */
public final class MergeChecker {
  /** A finding, with the family that it is about, since a side may have renamed the file. */
  private record Claim(String family, Path file, Finding finding) {
    boolean isAt(Claim other) {
      return family.equals(other.family)
          && finding.rule().equals(other.finding.rule())
          && finding.path().equals(other.finding.path());
    }

    boolean says(Claim other) {
      return isAt(other) && finding.message().equals(other.finding.message());
    }
  }

  private final Plan plan;
  private final Selection selection;
  private final Map<Path, String> families = new HashMap<>();

  private MergeChecker(Plan plan, Selection selection) {
    this.plan = plan;
    this.selection = selection;
  }

  /** Checks every spec, and calls {@code step} after each. */
  public static Results run(Checker checker, Plan plan, Selection selection, Runnable step) {
    Results results = checker.run(step);
    History history = selection.history();
    List<History.Parent> parents =
        history != null && (plan.onlyNew || plan.checks.contains(CheckName.DIFF))
            ? history.parents()
            : List.of();
    if (parents.isEmpty()) {
      return results;
    }
    // The other runs judge other versions, which must not be written to the work tree.
    MergeChecker merge = new MergeChecker(plan.withoutEdits(), selection);
    merge.noteFamilies(checker);
    return merge.settle(results, parents);
  }

  private Results check(Selection other) {
    try (Checker checker = new Checker(plan, other)) {
      noteFamilies(checker);
      return checker.run(() -> {});
    }
  }

  private void noteFamilies(Checker checker) {
    checker.jobs().forEach(job -> families.put(job.file(), familyOf(job)));
  }

  private Results settle(Results first, List<History.Parent> parents) {
    Map<Path, Checked> specs = new LinkedHashMap<>();
    first.specs().forEach(checked -> specs.put(checked.file(), checked));
    Map<Path, Checked> further = new HashMap<>();
    List<List<Claim>> against = new ArrayList<>(List.of(claims(first)));
    for (History.Parent parent : parents.subList(1, parents.size())) {
      Selection other = Selection.in(parent.change(), selection.now(), selection.scope());
      Results results = check(other);
      results.specs().forEach(checked -> further.putIfAbsent(checked.file(), checked));
      against.add(claims(results));
    }
    List<Claim> kept = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      List<Claim> elsewhere = new ArrayList<>();
      for (int j = 0; j < parents.size(); j++) {
        elsewhere.addAll(j == i ? List.of() : against.get(j));
      }
      List<Claim> own = unexcused(against.get(i), parents.get(i), elsewhere);
      // A fault that shows against several parents is reported against the first.
      own.removeIf(claim -> kept.stream().anyMatch(claim::isAt));
      kept.addAll(own);
    }
    kept.forEach(claim -> specs.computeIfAbsent(claim.file, further::get));
    return new Results(
        specs.values().stream().map(checked -> with(checked, kept)).toList(), first.triage());
  }

  /**
   * Returns the findings against one parent that the commits of the other parents do not explain.
   * If both sides changed an element, the messages differ; such a finding is dropped only if the
   * merge result matches the other parent at that element.
   */
  private List<Claim> unexcused(List<Claim> claims, History.Parent parent, List<Claim> elsewhere) {
    List<Claim> open = new ArrayList<>(claims);
    List<Claim> brought = new ArrayList<>();
    for (History work : claims.isEmpty() ? List.<History>of() : parent.brought()) {
      Selection other =
          Selection.in(work, selection.now(), new Selection.Scope(true, selection.scope().paths()));
      brought.addAll(claims(check(other)));
    }
    open.removeIf(claim -> takeOne(brought, claim::says));
    open.removeIf(
        claim -> elsewhere.stream().noneMatch(claim::isAt) && takeOne(brought, claim::isAt));
    return open;
  }

  private static boolean takeOne(List<Claim> claims, Predicate<Claim> test) {
    return claims.stream().filter(test).findFirst().map(claims::remove).orElse(false);
  }

  private List<Claim> claims(Results results) {
    return results.specs().stream()
        .flatMap(
            checked ->
                checked.findings().stream()
                    .filter(this::blamesTheChange)
                    .map(
                        finding ->
                            new Claim(
                                families.getOrDefault(checked.file(), checked.file().toString()),
                                checked.file(),
                                finding)))
        .toList();
  }

  private static String familyOf(Job job) {
    Supplier<Spec> now = job.now();
    Family family = (now == null ? requireNonNull(job.old()) : now.get()).family();
    return Spelling.fold(family == null ? String.valueOf(job.file().getFileName()) : family.name());
  }

  /**
   * Returns whether a finding is reported because of the change. The others stay, whichever parent
   * they come from.
   */
  private boolean blamesTheChange(Finding finding) {
    return plan.onlyNew || AllRules.CATALOG.commandOf(finding.rule()).equals("diff");
  }

  private Checked with(Checked checked, List<Claim> kept) {
    List<Finding> findings =
        Stream.concat(
                checked.findings().stream().filter(finding -> !blamesTheChange(finding)),
                kept.stream()
                    .filter(claim -> claim.file.equals(checked.file()))
                    .map(Claim::finding))
            .toList();
    return new Checked(
        checked.file(),
        Finding.inOrder(findings),
        checked.coverage(),
        checked.skipped(),
        checked.fixes(),
        checked.patch(),
        checked.corrected());
  }
}
