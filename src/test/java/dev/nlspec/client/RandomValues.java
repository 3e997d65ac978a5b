package dev.nlspec.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Format;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes random values for a set's attributes, in the form in which the decoder writes them. */
record RandomValues(Family family, Random random) {
  /** Returns values for a fixed header and for some attributes; at the top, for all of them. */
  ObjectNode payload(Struct header, AttributeSet set, int depth) {
    ObjectNode out = header == null ? Json.object() : struct(header);
    Map<Long, Attribute> byId = new LinkedHashMap<>();
    (set == null ? Stream.<Attribute>of() : set.attributes().stream())
        .filter(a -> !a.type().isFiller())
        .forEach(a -> byId.put(a.id(), a));
    for (Attribute attribute : byId.values()) {
      boolean wanted = depth == 0 || (depth < 4 && random.nextInt(byId.size()) < 3);
      if (wanted && !out.has(attribute.name()) && attribute.type() != Type.SUB_MESSAGE) {
        out.set(
            attribute.name(),
            attribute.isMulti()
                ? Json.array().add(value(attribute, depth)).add(value(attribute, depth))
                : value(attribute, depth));
      }
    }
    byId.values().stream()
        .filter(a -> a.type() == Type.SUB_MESSAGE && out.has(a.selector().text()))
        .limit(1)
        .forEach(
            attribute -> {
              Format format =
                  pick(family.subMessages().find(attribute.subMessage()).formats().list());
              out.put(attribute.selector().text(), format.name());
              out.set(
                  attribute.name(),
                  payload(
                      family.struct(format.fixedHeader()),
                      family.sets().find(format.attributeSet()),
                      depth + 1));
            });
    return out;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private JsonNode value(Attribute attribute, int depth) {
    Supplier<ObjectNode> nest =
        () -> payload(null, family.sets().find(attribute.nestedSet()), depth + 1);
    return switch (attribute.type()) {
      case NEST -> nest.get();
      case INDEXED_ARRAY ->
          Json.array()
              .add(
                  attribute.holdsAttributes()
                      ? Json.object().set("7", nest.get())
                      : scalar(attribute, attribute.valueType()));
      case NEST_TYPE_VALUE -> {
        ObjectNode inner = nest.get();
        attribute
            .typeValue()
            .forEach(level -> inner.put(level, BigInteger.valueOf(random.nextInt(99))));
        yield inner;
      }
      default -> scalar(attribute, attribute.type());
    };
  }

  private ObjectNode struct(Struct struct) {
    ObjectNode out = Json.object();
    struct.members().stream()
        .filter(member -> member.type() != Type.PAD)
        .forEach(member -> out.set(member.name(), scalar(member, member.type())));
    return out;
  }

  private JsonNode scalar(Field field, Type type) {
    return switch (type) {
      case FLAG -> BooleanNode.TRUE;
      case STRING -> TextNode.valueOf(pick(List.of("", "a", "eth0", "é")));
      case BITFIELD32 ->
          Json.object()
              .<ObjectNode>set("value", integer(field, Type.U32))
              .set("selector", integer(field, Type.U32));
      case BINARY -> binary(field);
      default -> integer(field, type);
    };
  }

  private JsonNode binary(Field field) {
    if (field.structName() != null) {
      return struct(family.struct(field.structName()));
    }
    if (field.valueType().isInteger()) {
      return Json.array()
          .add(integer(field, field.valueType()))
          .add(integer(field, field.valueType()));
    }
    int length =
        field instanceof Member member
            ? member.size().intValue()
            : field.displayHint().equals("ipv4")
                ? 4
                : field.displayHint().isEmpty() ? random.nextInt(9) : 16;
    byte[] bytes = new byte[length];
    IntStream.range(0, length)
        .filter(i -> random.nextInt(4) == 0)
        .forEach(i -> bytes[i] = (byte) random.nextInt());
    return TextNode.valueOf(Hints.format(field.displayHint(), bytes));
  }

  private JsonNode integer(Field field, Type type) {
    Enumeration values = family.enumeration(field.enumName());
    if (values != null) {
      List<String> names =
          values.entries().stream()
              .filter(
                  entry ->
                      !family.holdsFlags(field) || entry.position().intValue() < type.width() * 8)
              .map(Entry::name)
              .toList();
      String name = names.isEmpty() ? "Unknown(3)" : pick(names);
      return family.holdsFlags(field) ? Json.array().add(name) : TextNode.valueOf(name);
    }
    BigInteger number =
        pick(List.of(type.min(), type.max(), new BigInteger(type.width() * 4, random)));
    if (Hints.isAddress(field.displayHint())) {
      return TextNode.valueOf("10.0.0." + random.nextInt(256));
    }
    return field.displayHint().equals("hex") && !type.isVariableWidth()
        ? TextNode.valueOf("0x" + number.abs().min(type.max()).toString(16))
        : BigIntegerNode.valueOf(number);
  }
}
