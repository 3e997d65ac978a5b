package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class MessageValue extends Rule {
  MessageValue() {
    super(
        RuleInfo.error(
                "id/message-value", "A request or reply has a `value` under the unified model")
            .because(
                "The unified model gives an operation one id for both directions, and ignores a"
                    + " `value` in its messages.")
            .examples(
                """
                protocol: genetlink-legacy
                operations:
                  list:
                    - {name: get, do: {request: {«value»: 3}}}
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: get, do: {request: {value: 3}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    if (spec.family().isDirectional()) {
      return;
    }
    for (Operation operation : spec.operations()) {
      for (Message message : operation.messages()) {
        if (message.writtenId() != null) {
          out.accept(
              at(
                      message.source().keySpan("value"),
                      "the 'value' of a request or reply is ignored under the unified model")
                  .withHelp(
                      quote(operation.name())
                          + " has id "
                          + operation.requestId()
                          + "; put 'value' on the operation, or set 'enum-model: directional'"));
        }
      }
    }
  }
}
