package dev.nlspec.lint.references;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class ReferenceRules {
  private ReferenceRules() {}

  public static List<Rule> all() {
    return List.of(
        new UnknownAttribute(),
        new UnknownSet(),
        new UnknownEnum(),
        new UnknownStruct(),
        new UnknownConstant(),
        new UnknownSubMessage(),
        new UnknownOperation(),
        new UnknownGroup(),
        new UnusedSet(),
        new UnusedDefinition());
  }
}
