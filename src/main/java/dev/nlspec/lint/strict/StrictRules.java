package dev.nlspec.lint.strict;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class StrictRules {
  private StrictRules() {}

  public static List<Rule> all() {
    return List.of(
        new PlainLevel(),
        new UnifiedIds(),
        new NoUnspec(),
        new NoSmallInteger(),
        new NoIndexedArray(),
        new OwnNotificationId(),
        new NotificationGroup(),
        new NoGlobalPolicy(),
        new FullValidation(),
        new Documented());
  }
}
