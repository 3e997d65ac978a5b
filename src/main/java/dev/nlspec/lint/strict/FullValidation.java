package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class FullValidation extends Rule {
  FullValidation() {
    super(
        RuleInfo.convention("strict/dont-validate", "An operation turns validation off")
            .because(
                "The kernel then accepts unknown and malformed attributes, and has to do so for"
                    + " ever.")
            .examples(
                """
                operations:
                  list: [{name: get, «dont-validate»: [strict], do: {}}]
                """,
                """
                operations:
                  list: [{name: get, dont-validate: [], do: {}}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      if (!operation.dontValidate().isEmpty()) {
        out.accept(
            at(
                operation.source().keySpan("dont-validate"),
                operation.title() + " turns validation off, which only old operations need"));
      }
    }
  }
}
