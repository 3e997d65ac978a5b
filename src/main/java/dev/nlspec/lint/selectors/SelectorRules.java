package dev.nlspec.lint.selectors;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class SelectorRules {
  private SelectorRules() {}

  public static List<Rule> all() {
    return List.of(
        new UnknownSelector(), new LateSelector(), new UnlistedSelector(), new UnmatchedFormat());
  }
}
