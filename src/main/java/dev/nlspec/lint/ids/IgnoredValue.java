package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.function.Consumer;

final class IgnoredValue extends Rule {
  IgnoredValue() {
    super(
        RuleInfo.error("id/ignored-value", "A `value` that the directional model ignores")
            .because(
                """
                Under the directional model, only a notification takes `value` at the operation's \
                level; a call takes it in its request and reply. There, the kernel's loader also \
                takes `value: 0` for no value.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: get, value: «3», do: {request: {}, reply: {}}}
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: get, do: {request: {value: 3}, reply: {}}}
                    - {name: ntf, value: 3, notify: get}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      if (!spec.family().isDirectional() || !operation.isCall()) {
        continue;
      }
      if (operation.source().has("value")) {
        out.accept(
            at(
                    operation.source().valueSpan("value"),
                    "the directional model ignores this 'value'; "
                        + quote(operation.name())
                        + " has request id "
                        + operation.requestId())
                .withHelp("put 'value' in the request and in the reply"));
      }
      for (Message message : operation.messages()) {
        if (BigInteger.ZERO.equals(message.writtenId())) {
          out.accept(
              at(
                      message.source().valueSpan("value"),
                      "the kernel's loader takes 'value: 0' in a message for no value")
                  .withHelp("it numbers the message as if the line were absent"));
        }
      }
    }
  }
}
