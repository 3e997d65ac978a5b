package dev.nlspec.lint.names;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class NameRules {
  private NameRules() {}

  public static List<Rule> all() {
    return List.of(
        new DuplicateName(),
        new SpaceInName(),
        new LongName(),
        new PrefixDash(),
        new InvalidSymbol(),
        new DuplicateSymbol());
  }
}
