package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Element;
import java.util.function.Consumer;
import java.util.stream.Stream;

final class NoUnspec extends Rule {
  NoUnspec() {
    super(
        RuleInfo.convention("strict/unspec", "An attribute or operation is named `unspec`")
            .because("Ids start at 1 by themselves, and nothing ever uses the placeholder.")
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes: [{name: «unspec», type: unused, value: 0}, {name: mtu, type: u32}]
                """,
                """
                definitions:
                  - {name: duplex, type: enum, entries: [unspec, half, full]}
                attribute-sets:
                  - {name: dev, attributes: [{name: mtu, type: u32}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Stream.<Element>concat(
            spec.attributes().stream().filter(a -> a.parent() == null), spec.operations().stream())
        .filter(element -> element.name().equals("unspec"))
        .forEach(
            element -> out.accept(at(element.span(), "a new family needs no " + element.title())));
  }
}
