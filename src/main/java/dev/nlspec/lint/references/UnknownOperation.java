package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Reference;

final class UnknownOperation extends UnknownName {
  UnknownOperation() {
    super(
        Reference.Kind.OPERATION,
        RuleInfo.error("ref/unknown-operation", "`notify` names an operation that does not exist")
            .because(
                "A notification takes its content from the reply of the operation that it names.")
            .examples(
                """
                operations:
                  list:
                    - {name: dev-get, do: {reply: {}}}
                    - {name: dev-ntf, notify: «get»}
                """,
                """
                operations:
                  list:
                    - {name: dev-get, do: {reply: {}}}
                    - {name: dev-ntf, notify: dev-get}
                """));
  }
}
