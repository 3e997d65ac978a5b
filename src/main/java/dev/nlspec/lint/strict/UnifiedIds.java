package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import java.util.function.Consumer;

final class UnifiedIds extends Rule {
  UnifiedIds() {
    super(
        RuleInfo.convention("strict/unified-ids", "Requests and replies are numbered apart")
            .because(
                "With one id for a request and its reply, a client can match them without a table.")
            .examples(
                """
                protocol: genetlink-legacy
                operations: {enum-model: «directional», list: []}
                """,
                """
                operations: {enum-model: unified, list: []}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    if (spec.family().isDirectional()) {
      out.accept(
          at(
              spec.family().operationsSource().valueSpan("enum-model"),
              "a new family should use the unified model of ids"));
    }
  }
}
