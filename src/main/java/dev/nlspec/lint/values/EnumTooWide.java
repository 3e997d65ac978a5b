package dev.nlspec.lint.values;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Field;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class EnumTooWide extends Rule {
  EnumTooWide() {
    super(
        RuleInfo.error(
                "enum/too-wide", "An enum's value or flag does not fit the field that uses it")
            .because(
                """
                The value cannot be sent or received there. A negative value fits an unsigned field if \
                its bits do. Left alone are a field whose `max` or `flags-mask` admits only part of the \
                enum, and an old struct member whose whole value a wider attribute carries.\
                """)
            .examples(
                """
                definitions:
                  - {name: caps, type: flags, entries: [rx, {name: tx, value: 8}]}
                attribute-sets:
                  - {name: dev, attributes: [{name: caps, type: u8, enum: «caps»}]}
                """,
                """
                definitions:
                  - {name: caps, type: flags, entries: [rx, {name: tx, value: 7}]}
                attribute-sets:
                  - {name: dev, attributes: [{name: caps, type: u8, enum: caps}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Field field : spec.fields()) {
      Scalar mask = field instanceof Attribute attribute ? attribute.checks().flagsMask() : null;
      if (mask != null) {
        check(field, mask, spec.family().enumeration(mask), true, out);
      } else if (field.enumName() != null && !isPartial(spec, field)) {
        check(
            field,
            field.enumName(),
            spec.family().enumeration(field.enumName()),
            spec.family().holdsFlags(field),
            out);
      }
    }
  }

  /** Returns whether a field is meant to hold only a part of its enum. */
  private static boolean isPartial(Subject spec, Field field) {
    if (field instanceof Attribute attribute) {
      return attribute.checks().max() != null;
    }
    String name = field.source().text("enum", "");
    return spec.attributes().stream()
        .anyMatch(
            a -> name.equals(a.source().text("enum")) && a.type().width() > field.type().width());
  }

  private void check(
      Field field, Scalar use, @Nullable Enumeration values, boolean flags, Consumer<Finding> out) {
    int bits =
        field.type() == Type.BITFIELD32 ? Integer.SIZE : field.valueType().width() * Byte.SIZE;
    if (values == null || bits == 0) {
      return;
    }
    for (Entry entry : values.entries()) {
      BigInteger position = entry.position();
      boolean fits =
          flags
              ? position.signum() >= 0 && position.compareTo(BigInteger.valueOf(bits)) < 0
              : position.bitLength() + (position.signum() < 0 ? 1 : 0) <= bits;
      if (!fits) {
        out.accept(
            at(
                    use.span(),
                    quote(entry.name())
                        + " of "
                        + values.title()
                        + " is "
                        + (flags ? "bit " : "")
                        + position
                        + ", which does not fit the "
                        + bits
                        + " bits of "
                        + quote(field.name()))
                .withRelated(entry.span(), "defined here")
                .withHelp(
                    flags && entry.source().has("value")
                        ? "the 'value' of a flag is its bit number, not its mask"
                        : null));
        return;
      }
    }
  }
}
