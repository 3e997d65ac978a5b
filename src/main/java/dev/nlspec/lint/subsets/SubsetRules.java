package dev.nlspec.lint.subsets;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class SubsetRules {
  private SubsetRules() {}

  public static List<Rule> all() {
    return List.of(
        new SubsetPrefix(),
        new SubsetCycle(),
        new SubsetMember(),
        new SubsetValue(),
        new SubsetDuplicate(),
        new SubsetOrder());
  }
}
