package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class Unnumbered extends Rule {
  Unnumbered() {
    super(
        RuleInfo.error("id/unnumbered", "An operation without messages under the directional model")
            .because(
                """
                It belongs to neither direction, so the kernel's loader refuses the spec. To skip an \
                id, give the next message a `value`.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: «retired»}
                    - {name: get, do: {request: {}}}
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: get, do: {request: {value: 2}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      if (spec.family().isDirectional() && operation.isReserved()) {
        out.accept(
            at(
                operation.span(),
                quote(operation.name())
                    + " needs 'do', 'dump', 'notify' or 'event' under the directional model"));
      }
    }
  }
}
