package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Type;
import java.util.function.Consumer;

final class VariableWidthOrder extends Rule {
  VariableWidthOrder() {
    super(
        RuleInfo.warning("type/byte-order", "A `uint` or `sint` has a byte order")
            .because(
                """
                The kernel and generated C read and write these types in the host's order only. A \
                client that obeys the spec swaps the bytes.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: key, type: uint, «byte-order»: big-endian}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: key, type: u64, byte-order: big-endian}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      Type type = attribute.valueType();
      if (type.isVariableWidth() && attribute.byteOrder() != null) {
        out.accept(
            at(
                    attribute.source().keySpan("byte-order"),
                    quote(attribute.name())
                        + " has a 'byte-order', but the kernel keeps every "
                        + type.word()
                        + " in the host's")
                .withHelp("remove it, or use " + (type.isSigned() ? "s32 or s64" : "u32 or u64")));
      }
    }
  }
}
