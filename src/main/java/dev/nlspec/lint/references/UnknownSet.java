package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Reference;

final class UnknownSet extends UnknownName {
  UnknownSet() {
    super(
        Reference.Kind.SET,
        RuleInfo.error("ref/unknown-set", "A reference to an attribute set that does not exist")
            .because(
                """
                `attribute-set`, `nested-attributes` and `subset-of` name a set of the same spec. \
                Without it no client can encode or decode the message.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: stats, type: nest, nested-attributes: «stat»}
                  - name: stats
                    attributes: []
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: stats, type: nest, nested-attributes: stats}
                  - name: stats
                    attributes: []
                """));
  }
}
