package dev.nlspec.lint.strict;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

final class OwnNotificationId extends Rule {
  OwnNotificationId() {
    super(
        RuleInfo.convention("strict/notification-id", "A notification shares its id with a reply")
            .because(
                "With an id of its own, a client can tell a notification from a reply by the"
                    + " message alone.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: «changed», notify: get, value: 1}
                """,
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: changed, notify: get}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Map<Long, Operation> replies = new HashMap<>();
    for (Operation operation : spec.operations()) {
      for (Mode mode : operation.modes()) {
        if (mode.reply() != null && mode.reply().id() != null) {
          replies.putIfAbsent(mode.reply().id(), operation);
        }
      }
    }
    for (Operation operation : spec.operations()) {
      Operation other = replies.get(operation.replyId());
      if (operation.isNotification() && other != null) {
        out.accept(
            at(
                    operation.span(),
                    operation.title()
                        + " has id "
                        + operation.replyId()
                        + ", as the reply of "
                        + quote(other.name())
                        + " does")
                .withRelated(other.span(), "the operation"));
      } else if (operation.isCall() && operation.group() != null) {
        out.accept(
            at(
                operation.span(),
                operation.title() + " is also sent to a multicast group, under the same id"));
      }
    }
  }
}
