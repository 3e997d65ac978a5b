package dev.nlspec.lint;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.ids.IdRules;
import dev.nlspec.lint.operations.OperationRules;
import dev.nlspec.lint.references.ReferenceRules;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.subsets.SubsetRules;
import java.util.ArrayList;
import java.util.List;

/** Every lint rule. */
public final class Rules {
  static final List<Rule> ALL =
      concat(ReferenceRules.all(), SubsetRules.all(), IdRules.all(), OperationRules.all());

  private Rules() {}

  public static List<RuleInfo> all() {
    return ALL.stream().map(Rule::info).toList();
  }

  @SafeVarargs
  private static List<Rule> concat(List<Rule>... groups) {
    List<Rule> all = new ArrayList<>();
    for (List<Rule> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
