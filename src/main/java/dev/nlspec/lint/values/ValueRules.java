package dev.nlspec.lint.values;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class ValueRules {
  private ValueRules() {}

  public static List<Rule> all() {
    return List.of(
        new DuplicateAttributeId(),
        new AttributeIdRange(),
        new DuplicateGroupId(),
        new DuplicateEntryValue(),
        new MaximumNotLast(),
        new EnumTooWide(),
        new NoEntries(),
        new FractionalNumber(),
        new NameForNumber());
  }
}
