package dev.nlspec.lint.subsets;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Edits;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import java.util.function.Consumer;

final class SubsetValue extends Rule {
  SubsetValue() {
    super(
        RuleInfo.error("subset/value", "A member of a subset has a `value`")
            .because(
                """
                An id is defined in the full set alone. The kernel's loader ignores a `value` here, \
                so one that differs misleads every reader.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ifindex, type: u32}]}
                  - {name: key, subset-of: dev, attributes: [{name: ifindex, value: «7»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ifindex, type: u32, value: 7}]}
                  - {name: key, subset-of: dev, attributes: [{name: ifindex}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      if (attribute.parent() != null && attribute.own().has("value")) {
        out.accept(
            at(
                    attribute.own().valueSpan("value"),
                    "'value' is ignored in a subset; "
                        + quote(attribute.name())
                        + " has id "
                        + attribute.id()
                        + " from its parent")
                .withRelated(attribute.origin().span(), "the id is defined here")
                .withFix(Edits.removeKey(attribute.own(), "value")));
      }
    }
  }
}
