package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules whose findings a run corrects. Internal. */
public final class Correctable {
  /** In the order of correction: numbers first, since the other findings may follow from them. */
  private static final List<String> USUAL =
      List.of(
          "header/value",
          "header/layout",
          "header/byte-order",
          "header/sign",
          "code/kind",
          "code/width",
          "code/byte-order",
          "code/sign",
          "kernel/type",
          "kernel/version",
          "kernel/permission",
          "kernel/group",
          "message/header-member");

  /**
   * These change what generated code calls things or how a client shows a value, or they guess at
   * what was meant.
   */
  private static final List<String> ON_REQUEST =
      List.of(
          "name/space",
          "ref/unknown-attribute",
          "header/unknown-name",
          "header/unlinked",
          "code/address",
          "code/binary");

  private final List<String> rules;

  private Correctable(List<String> rules) {
    this.rules = rules;
  }

  /** Takes the rules that the user has named; none stands for the usual ones. */
  public static Correctable of(List<String> named) {
    for (String rule : named) {
      if (!isCorrectable(rule)) {
        List<String> all = all().toList();
        throw new Failure(
            "--rule: "
                + Phrases.quote(rule)
                + " is no rule that can be corrected; "
                + Spelling.within(2, rule, all)
                    .map(near -> "did you mean " + Phrases.quote(near) + "?")
                    .orElse("those are " + Phrases.join(all, "and")));
      }
    }
    return new Correctable(named.isEmpty() ? USUAL : all().filter(named::contains).toList());
  }

  /** Fails if a run lacks the check of a named rule, or has none that could correct anything. */
  public void require(Set<CheckName> checks) {
    List<String> idle = rules.stream().filter(rule -> !checks.contains(checkOf(rule))).toList();
    if (!rules.equals(USUAL) && !idle.isEmpty()) {
      CheckName check = checkOf(idle.get(0));
      throw new Failure(
          "--rule "
              + idle.get(0)
              + " needs the "
              + check.name().toLowerCase(Locale.ROOT)
              + " check"
              + (check == CheckName.KERNEL ? ", with --snapshot or --live" : ""));
    }
    if (idle.equals(rules)) {
      throw new Failure(
          "--correct needs the lint, header or code check, or the kernel check with --snapshot or"
              + " --live");
    }
  }

  private static CheckName checkOf(String rule) {
    return switch (rule.substring(0, rule.indexOf('/'))) {
      case "header" -> CheckName.HEADER;
      case "code" -> CheckName.CODE;
      case "kernel" -> CheckName.KERNEL;
      default -> CheckName.LINT;
    };
  }

  private static Stream<String> all() {
    return Stream.concat(USUAL.stream(), ON_REQUEST.stream());
  }

  static boolean isCorrectable(String rule) {
    return USUAL.contains(rule) || ON_REQUEST.contains(rule);
  }

  /** Returns the findings to correct, grouped by cause and in the order of correction. */
  Map<String, List<Finding>> causes(List<Finding> findings) {
    Map<String, List<Finding>> causes = new LinkedHashMap<>();
    for (String rule : rules) {
      findings.stream()
          .filter(finding -> finding.rule().equals(rule) && finding.fix() != null)
          .forEach(
              finding ->
                  causes
                      .computeIfAbsent(rule + " " + numberedList(finding), key -> new ArrayList<>())
                      .add(finding));
    }
    return causes;
  }

  /**
   * Returns the path of the set, enum, struct or other part whose numbers a finding's fix may move,
   * or nothing.
   */
  static String numberedList(Finding finding) {
    if (!List.of("header/value", "header/layout").contains(finding.rule())) {
      return "";
    }
    return Stream.of(finding.path().split("/"))
        .limit(finding.path().startsWith("operations") ? 1 : 2)
        .collect(Collectors.joining("/"));
  }
}
