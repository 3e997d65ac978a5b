package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Reference;

final class UnknownEnum extends UnknownName {
  UnknownEnum() {
    super(
        Reference.Kind.ENUM,
        RuleInfo.error("ref/unknown-enum", "A reference to an enum or flags that does not exist")
            .because(
                "`enum` and `flags-mask` name a definition of type `enum` or `flags`. Clients fail"
                    + " when they meet the attribute.")
            .examples(
                """
                definitions:
                  - {name: state, type: const, value: 1}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: state, type: u32, enum: «state»}
                """,
                """
                definitions:
                  - {name: state, type: enum, entries: [down, up]}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: state, type: u32, enum: state}
                """));
  }
}
