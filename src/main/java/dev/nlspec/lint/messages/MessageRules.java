package dev.nlspec.lint.messages;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class MessageRules {
  private MessageRules() {}

  public static List<Rule> all() {
    return List.of(
        new MissingSet(),
        new RepeatedAttribute(),
        new UnusedInRequest(),
        new HeaderMemberListed(),
        new HeaderClash());
  }
}
