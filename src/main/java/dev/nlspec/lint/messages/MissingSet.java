package dev.nlspec.lint.messages;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class MissingSet extends Rule {
  MissingSet() {
    super(
        RuleInfo.error("message/missing-set", "An operation with messages has no `attribute-set`")
            .because(
                """
                The kernel's loader refuses the whole spec. Only a `notify`, which takes the set of its \
                operation, and a reserved id go without.\
                """)
            .examples(
                """
                operations:
                  list:
                    - {name: «flush», do: {}}
                """,
                """
                attribute-sets:
                  - {name: none, attributes: []}
                operations:
                  list:
                    - {name: reserved}
                    - {name: flush, attribute-set: none, do: {}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      if (!operation.isReserved()
          && !operation.source().has("attribute-set")
          && !operation.source().has("notify")) {
        out.accept(
            at(operation.span(), operation.title() + " has no 'attribute-set'")
                .withHelp("the kernel's loader needs one, even for messages without attributes"));
      }
    }
  }
}
