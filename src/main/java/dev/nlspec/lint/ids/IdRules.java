package dev.nlspec.lint.ids;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class IdRules {
  private IdRules() {}

  public static List<Rule> all() {
    return List.of(
        new DirectionalLevel(),
        new MessageValue(),
        new IgnoredValue(),
        new Unnumbered(),
        new DuplicateRequest(),
        new DuplicateNotification(),
        new ImplicitClash(),
        new DumpRequest(),
        new MessageIdRange());
  }
}
