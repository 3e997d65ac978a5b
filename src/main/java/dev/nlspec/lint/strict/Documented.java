package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Element;
import java.util.function.Consumer;

final class Documented extends Rule {
  Documented() {
    super(
        RuleInfo.convention("strict/doc", "An element has no `doc`")
            .because(
                """
                The spec is the family's documentation. Definitions, entries, members, sets, attributes \
                and operations need a `doc`; padding, unused ids and a subset's members do not.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, doc: A device., attributes: [{name: «mtu», type: u32}]}
                """,
                """
                attribute-sets:
                  - name: dev
                    doc: A device.
                    attributes: [{name: mtu, type: u32, doc: In bytes.}, {name: pad, type: pad}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Element element : spec.family().documentable()) {
      if (element.doc().isBlank()) {
        out.accept(at(element.span(), element.title() + " has no 'doc'"));
      }
    }
  }
}
