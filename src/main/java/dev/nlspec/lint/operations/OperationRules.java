package dev.nlspec.lint.operations;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class OperationRules {
  private OperationRules() {}

  public static List<Rule> all() {
    return List.of(
        new ConfigPrefix(),
        new ConfigSymbol(),
        new ConfigNotification(),
        new ConfigUnknown(),
        new NotifyWithoutReply(),
        new NotifyWithEvent(),
        new GlobalPolicySets());
  }
}
