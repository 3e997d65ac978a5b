package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Clashes;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import java.util.List;
import java.util.function.Consumer;

final class DuplicateNotification extends Rule {
  DuplicateNotification() {
    super(
        RuleInfo.error("id/duplicate-notification", "Two notifications have one id")
            .because(
                "A listener has only the id to tell them apart, and decodes both as the later one."
                    + " A notification may share its id with a reply.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: add-ntf, notify: get}
                    - {name: del-ntf, notify: get, value: «2»}
                """,
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: add-ntf, notify: get}
                    - {name: del-ntf, notify: get, value: 1}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    List<Operation> notifications =
        spec.operations().stream().filter(Operation::isNotification).toList();
    for (Clashes.Clash<Operation> clash :
        Clashes.among(
            notifications, o -> requireNonNull(o.replyId()), o -> o.source().has("value"))) {
      out.accept(
          clash.complete(
              at(
                  clash.element().source().valueSpan("value"),
                  clash.element().title()
                      + " has id "
                      + clash.number()
                      + ", as "
                      + quote(clash.earlier().name())
                      + " does"),
              "give it an id of its own"));
    }
  }
}
