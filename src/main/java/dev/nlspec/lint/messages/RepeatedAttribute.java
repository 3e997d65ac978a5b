package dev.nlspec.lint.messages;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Edits;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

final class RepeatedAttribute extends Rule {
  RepeatedAttribute() {
    super(
        RuleInfo.warning("message/duplicate-attribute", "A message lists an attribute twice")
            .because(
                """
                Generators emit the field twice, and often another attribute was meant. An attribute \
                that may repeat on the wire is listed once and has `multi-attr`.\
                """)
            .examples(
                """
                operations:
                  list:
                    - {name: get, do: {reply: {attributes: [src, «src»]}}}
                """,
                """
                operations:
                  list:
                    - {name: get, do: {request: {attributes: [src]}, reply: {attributes: [src]}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      for (Message message : operation.messages()) {
        if (message.source().get("attributes") instanceof Sequence list) {
          check(list, out);
        }
      }
    }
  }

  private void check(Sequence list, Consumer<Finding> out) {
    Map<String, Scalar> seen = new HashMap<>();
    for (int i = 0; i < list.items().size(); i++) {
      if (list.items().get(i) instanceof Scalar name) {
        Scalar first = seen.putIfAbsent(name.text(), name);
        if (first != null) {
          out.accept(
              at(name.site(), quote(name) + " is listed twice in one message")
                  .withRelated(first.site(), "first listed here")
                  .withFix(Edits.removeItem(list, i, "remove the second " + quote(name))));
        }
      }
    }
  }
}
