package dev.nlspec.lint.values;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import java.util.function.Consumer;

final class AttributeIdRange extends Rule {
  AttributeIdRange() {
    super(
        RuleInfo.error("id/attribute-range", "An attribute id needs more than 14 bits")
            .because(
                """
                The top two of the 16 bits of an attribute's type are the flags `NLA_F_NESTED` and \
                `NLA_F_NET_BYTEORDER`. Receivers mask them off, and so read another id.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: vendor, type: u32, value: «0x4000»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: vendor, type: u32, value: 0x3fff}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      boolean written = attribute.own().has("value");
      if (attribute.parent() == null
          && (written
              ? attribute.id() > Attribute.MAX_ID
              : attribute.id() == Attribute.MAX_ID + 1)) {
        out.accept(
            at(
                attribute.own().valueSpan("value"),
                attribute.title()
                    + " has id "
                    + attribute.id()
                    + ", and the highest possible is "
                    + Attribute.MAX_ID));
      }
    }
  }
}
