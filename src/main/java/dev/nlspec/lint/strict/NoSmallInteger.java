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

final class NoSmallInteger extends Rule {
  NoSmallInteger() {
    super(
        RuleInfo.convention("strict/small-integer", "An integer attribute has fewer than 32 bits")
            .because(
                """
                Attributes are padded to four bytes, so a smaller type saves nothing and cannot grow. A \
                field with a `byte-order` mirrors some protocol's header, and is left alone.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: queues, type: «u8»}]}
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes: [{name: queues, type: uint}, {name: port, type: u16, byte-order: big-endian}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      Type type = attribute.type();
      if (type.isInteger() && type.width() < Type.U32.width() && attribute.byteOrder() == null) {
        out.accept(
            at(
                    attribute.source().valueSpan("type"),
                    quote(attribute.name())
                        + " is "
                        + Phrases.a(type.word())
                        + ", which takes as much room as 32 bits")
                .withHelp("use " + (type.isSigned() ? "sint or s32" : "uint or u32")));
      }
    }
  }
}
