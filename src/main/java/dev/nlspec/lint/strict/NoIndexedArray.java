package dev.nlspec.lint.strict;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Type;
import java.util.function.Consumer;

final class NoIndexedArray extends Rule {
  NoIndexedArray() {
    super(
        RuleInfo.convention("strict/indexed-array", "An array is wrapped in a nest")
            .because(
                "The wrapper limits the whole array to 64 KiB, and its indexes say nothing. Repeat"
                    + " the attribute.")
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ports, type: «indexed-array», sub-type: u32}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: port, type: u32, multi-attr: true}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      if (attribute.type() == Type.INDEXED_ARRAY || attribute.type() == Type.NEST_TYPE_VALUE) {
        out.accept(
            at(
                attribute.source().valueSpan("type"),
                quote(attribute.name())
                    + " is "
                    + Phrases.a(attribute.typeWord())
                    + "; a new family should use 'multi-attr'"));
      }
    }
  }
}
