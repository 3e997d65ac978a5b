package dev.nlspec.lint.operations;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class NotifyWithoutReply extends Rule {
  NotifyWithoutReply() {
    super(
        RuleInfo.error("notify/no-reply", "`notify` names an operation that has no reply")
            .because(
                """
                A notification has the content of the named operation's reply. Without one it has no \
                content, and the kernel's C generator fails.\
                """)
            .examples(
                """
                operations:
                  list:
                    - {name: set, do: {request: {}}}
                    - {name: changed, notify: «set»}
                """,
                """
                operations:
                  list:
                    - {name: get, dump: {reply: {}}}
                    - {name: changed, notify: get}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      Operation shared = spec.family().operations().find(operation.notifies());
      if (shared != null && shared.reply() == null && shared.event() == null) {
        out.accept(
            at(
                    operation.source().valueSpan("notify"),
                    operation.title()
                        + " shares the reply of "
                        + quote(shared.name())
                        + ", which has none")
                .withRelated(shared.span(), "no reply here")
                .withHelp(
                    "name the operation that reads this object, or replace 'notify' with 'event'"
                        + " and 'attribute-set'"));
      }
    }
  }
}
