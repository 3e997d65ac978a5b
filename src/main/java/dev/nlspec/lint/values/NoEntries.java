package dev.nlspec.lint.values;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Enumeration;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import java.util.function.Consumer;

final class NoEntries extends Rule {
  NoEntries() {
    super(
        RuleInfo.error("enum/no-entries", "An enum or flags has no entries")
            .because(
                """
                The kernel's loader refuses a spec in which `entries` is missing, even beside \
                `header`. Its C generator fails on an attribute whose `enum` has an empty list.\
                """)
            .examples(
                """
                definitions:
                  - {name: «state», type: enum}
                """,
                """
                definitions:
                  - {name: state, type: enum, header: linux/if.h, entries: []}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Enumeration values : spec.family().enumerations()) {
      Mapping source = values.source();
      // Any other list is the entries under a wrong key, which has a finding of its own.
      if (!source.has("entries")
          && source.pairs().stream().noneMatch(pair -> pair.value() instanceof Sequence)) {
        out.accept(
            at(
                    values.span(),
                    values.title() + " has no 'entries', so the kernel's loader refuses the spec")
                .withHelp("list its names under 'entries'"));
      }
    }
    for (Attribute attribute : spec.attributes()) {
      Enumeration values = spec.family().enumeration(attribute.enumName());
      if (values != null
          && attribute.type().isInteger()
          && values.source().get("entries") instanceof Sequence list
          && list.items().isEmpty()) {
        out.accept(
            at(
                    attribute.source().valueSpan("enum"),
                    values.title() + " is empty, and the kernel's C generator fails on its use")
                .withRelated(values.span(), "defined here")
                .withHelp("list its names under 'entries'"));
      }
    }
  }
}
