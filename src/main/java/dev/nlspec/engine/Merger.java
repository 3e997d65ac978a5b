package dev.nlspec.engine;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one finding of a fault that several checks have seen. */
final class Merger {
  /**
   * Rules that speak of one property of an element.
   *
   * @param depth how many steps of a finding's path name that element
   */
  private record Aspect(int depth, Set<String> rules) {
    static Aspect of(String... rules) {
      return new Aspect(Integer.MAX_VALUE, Set.of(rules));
    }

    String element(Finding finding) {
      return Stream.of(finding.path().split("/")).limit(depth).collect(joining("/"));
    }
  }

  /** Only the first difference in a struct is reported, and each check may meet it elsewhere. */
  private static final int DEFINITION = 2;

  private static final List<Aspect> ASPECTS =
      List.of(
          new Aspect(
              DEFINITION,
              Set.of("struct/padding", "header/layout", "wire/layout", "kernel/header-size")),
          Aspect.of("c/prefix-dash", "header/unlinked"),
          Aspect.of(
              "header/value",
              "wire/renumbered",
              "kernel/version",
              "id/duplicate-attribute",
              "id/duplicate-request",
              "id/duplicate-notification",
              "enum/duplicate-value"),
          Aspect.of("header/extra", "kernel/omitted-attribute", "kernel/operation"),
          Aspect.of("header/unknown-name", "source/renamed"),
          Aspect.of(
              "kernel/type",
              "wire/type",
              "source/refined",
              "code/width",
              "code/byte-order",
              "code/kind",
              "code/sign",
              "code/binary"),
          Aspect.of("code/limit", "kernel/range", "kernel/length", "kernel/mask"),
          Aspect.of("kernel/permission", "wire/permission"));

  private Merger() {}

  /**
   * Returns one spec's findings. Of those on one fault, the most severe stays and lists the others
   * as related places.
   */
  static List<Finding> merge(List<Finding> findings) {
    List<Finding> gravestFirst = new ArrayList<>(findings);
    gravestFirst.sort(Comparator.comparing(Finding::severity).reversed());
    Map<String, Finding> byFault = new HashMap<>();
    Set<String> witnesses = new HashSet<>();
    List<Finding> merged = new ArrayList<>();
    for (Finding finding : gravestFirst) {
      String fault = faultOf(finding);
      // Findings of the same check are never merged.
      if (fault == null
          || !witnesses.add(fault + " " + AllRules.CATALOG.commandOf(finding.rule()))) {
        merged.add(finding);
      } else {
        byFault.merge(fault, finding, Merger::absorb);
      }
    }
    merged.addAll(byFault.values());
    return Finding.inOrder(merged);
  }

  private static @Nullable String faultOf(Finding finding) {
    for (int i = 0; i < ASPECTS.size(); i++) {
      if (ASPECTS.get(i).rules.contains(finding.rule())) {
        return i + " " + ASPECTS.get(i).element(finding);
      }
    }
    return null;
  }

  private static Finding absorb(Finding graver, Finding other) {
    Finding both =
        graver.withRelated(
            other.span(), other.severity().word() + "[" + other.rule() + "]: " + other.message());
    for (Finding.Related related : other.related()) {
      both = both.withRelated(related.span(), related.label());
    }
    return both.withHelp(graver.help() == null ? other.help() : graver.help())
        .withFix(graver.fix() == null ? other.fix() : graver.fix());
  }
}
