package dev.nlspec.lint.operations;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;
import java.util.stream.Stream;

final class ConfigNotification extends Rule {
  ConfigNotification() {
    super(
        RuleInfo.warning(
                "config/notification", "A notification lacks the condition of its operation")
            .because(
                "A notification is built by its operation's code. Without the condition, the spec"
                    + " promises it on kernels that never send it.")
            .examples(
                """
                operations:
                  list:
                    - {name: pool-get, config-cond: page-pool, do: {reply: {}}}
                    - {name: «pool-ntf», notify: pool-get}
                """,
                """
                operations:
                  list:
                    - {name: pool-get, config-cond: page-pool, do: {reply: {}}}
                    - {name: pool-ntf, config-cond: page-pool, notify: pool-get}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation notification : spec.operations()) {
      Operation operation = spec.family().operations().find(notification.notifies());
      Scalar needed = operation == null ? null : operation.configCondition();
      Scalar own = notification.configCondition();
      if (operation != null && needed != null && (own == null || differ(own, needed))) {
        out.accept(
            at(
                    notification.source().valueSpan("config-cond"),
                    notification.title()
                        + " lacks the condition "
                        + quote(needed)
                        + " of "
                        + quote(operation.name()))
                .withRelated(needed.span(), "the operation's condition")
                .withHelp("give it the same 'config-cond'"));
      }
    }
  }

  /** A malformed condition has its own finding. */
  private static boolean differ(Scalar a, Scalar b) {
    return !CNames.upper(a.text()).equals(CNames.upper(b.text()))
        && Stream.of(a, b).allMatch(c -> ConfigSymbol.isValid(c) && !ConfigPrefix.isPrefixed(c));
  }
}
