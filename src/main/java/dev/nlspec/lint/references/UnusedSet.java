package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import java.util.List;
import java.util.stream.Stream;

final class UnusedSet extends Unused {
  UnusedSet() {
    super(
        RuleInfo.warning("unused/set", "No message can hold an attribute set or a sub-message")
            .because(
                """
                No operation, nest, format or subset names it. Usually the attribute that should hold it \
                is typed as a binary or names another set, and clients cannot decode that payload.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: stats, type: binary}]}
                  - {name: «stats», attributes: [{name: rx, type: u64}]}
                operations:
                  list: [{name: get, attribute-set: dev, do: {}}]
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: stats, type: nest, nested-attributes: stats}]}
                  - {name: stats, attributes: [{name: rx, type: u64}]}
                operations:
                  list: [{name: get, attribute-set: dev, do: {}}]
                """));
  }

  @Override
  List<? extends Element> candidates(Family family) {
    // A spec that has no operations yet is a draft, in which nothing can be in use.
    return family.operations().isEmpty()
        ? List.of()
        : Stream.<Element>concat(family.sets().stream(), family.subMessages().stream()).toList();
  }
}
