package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Field;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class MisfitProperty extends Rule {
  MisfitProperty() {
    super(
        RuleInfo.warning("type/misfit-property", "A property does not fit the type")
            .because(
                """
                Consumers go by the type and ignore the property, so either the type is wrong or the \
                property is left over. A byte order on a binary, as on an IPv6 address, is merely \
                redundant and is left alone.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: peer, type: u32, «nested-attributes»: dev}
                      - {name: label, type: string, «byte-order»: big-endian}
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: peer, type: nest, nested-attributes: dev}
                      - {name: address, type: binary, byte-order: big-endian}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Field field : spec.fields()) {
      if (field.type() == Type.UNKNOWN
          || field.valueType() == Type.UNKNOWN
          || field.type() == Type.UNUSED) {
        continue;
      }
      for (Mapping.Pair pair : field.own().pairs()) {
        String key = pair.key().text();
        String needed =
            field instanceof Attribute attribute
                ? neededByAttribute(key, attribute)
                : neededByMember(key, field);
        if (needed != null) {
          out.accept(
              at(
                      pair.key().span(),
                      quote(key)
                          + " has no effect on "
                          + quote(field.name())
                          + ", which is "
                          + Phrases.a(field.fullTypeWord()))
                  .withHelp("it needs " + needed));
        }
      }
    }
  }

  /** Returns what a key needs and the attribute is not, or null if the key fits. */
  private static @Nullable String neededByAttribute(String key, Attribute attribute) {
    Type type = attribute.type();
    // An array without its sub-type has a finding of its own, and its elements may be anything.
    if (type == Type.INDEXED_ARRAY && attribute.subType() == null) {
      return null;
    }
    return switch (key) {
      case "nested-attributes" ->
          unless(
              attribute.holdsAttributes(),
              "a nest, a nest-type-value or an indexed-array of nests");
      case "sub-type" ->
          unless(
              type == Type.INDEXED_ARRAY
                  || (type == Type.BINARY && attribute.valueType().isInteger())
                  || type == attribute.subType(),
              "an indexed-array, or a binary with an integer sub-type");
      case "type-value" -> unless(type == Type.NEST_TYPE_VALUE, "a nest-type-value");
      case "sub-message", "selector" -> unless(type == Type.SUB_MESSAGE, "a sub-message");
      case "multi-attr" ->
          unless(
              !attribute.isMulti() || (type != Type.FLAG && type != Type.PAD),
              "a type that carries a value");
      default -> neededByField(key, attribute);
    };
  }

  private static @Nullable String neededByMember(String key, Field member) {
    if (key.equals("len") && member.type().isInteger()) {
      return unless(
          BigInteger.valueOf(member.type().width()).equals(member.source().integer("len")),
          "a binary, a string or a pad");
    }
    return neededByField(key, member);
  }

  private static @Nullable String neededByField(String key, Field field) {
    Type value = field.valueType();
    boolean number = value.isInteger() || value == Type.BITFIELD32;
    return switch (key) {
      case "struct" -> unless(value == Type.BINARY, "a binary");
      case "enum" -> unless(number, "an integer or a bitfield32");
      case "enum-as-flags" -> unless(!field.enumAsFlags() || field.enumName() != null, "an 'enum'");
      case "byte-order" -> unless(number || value == Type.BINARY, "an integer");
      default -> null;
    };
  }

  private static @Nullable String unless(boolean fits, String needed) {
    return fits ? null : needed;
  }
}
