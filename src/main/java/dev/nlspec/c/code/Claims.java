package dev.nlspec.c.code;

import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a spec says of an attribute's payload, in the terms of the code, and the keys that change
 * it.
 */
final class Claims {
  private Claims() {}

  static Shape shapeOf(Attribute attribute) {
    Type type = attribute.type();
    if (!attribute.typeValue().isEmpty() && type.isInteger()) {
      // The integer is what the innermost level holds.
      return Shape.NEST;
    }
    if (type.isInteger()) {
      return Shape.integer(type)
          .with(
              attribute.isBigEndian()
                  ? Shape.Order.BIG
                  : attribute.byteOrder() == null ? Shape.Order.HOST : Shape.Order.LITTLE);
    }
    return switch (type) {
      case FLAG -> Shape.FLAG;
      case STRING -> Shape.STRING;
      case BITFIELD32 -> Shape.BITFIELD;
      case NEST, INDEXED_ARRAY, NEST_TYPE_VALUE -> Shape.NEST;
      case BINARY, SUB_MESSAGE -> Shape.BYTES;
      default -> Shape.UNKNOWN;
    };
  }

  /** Returns the type with its byte order, as in "a big-endian u16". */
  static String words(Attribute attribute) {
    return attribute.type() == Type.BINARY
        ? "binary"
        : Phrases.a(
            (attribute.byteOrder() == null || !attribute.type().isInteger()
                    ? ""
                    : attribute.source().text("byte-order", "") + " ")
                + attribute.typeWord());
  }

  /**
   * Returns the keys that make an attribute say what the code does; an empty value removes a key.
   */
  static Map<String, String> keysFor(Attribute attribute, Shape right) {
    Map<String, String> keys = new LinkedHashMap<>();
    boolean integer = right.kind() == Shape.Kind.INTEGER;
    Shape signed =
        integer && right.sign() == Shape.Sign.UNKNOWN && attribute.type().isSigned()
            ? right.with(Shape.Sign.SIGNED)
            : right;
    Type type = signed.type();
    if (right.kind() == Shape.Kind.BYTES
        && attribute.type().isInteger()
        && Type.named("u" + right.most() * Byte.SIZE).isInteger()
        && right.isExact()) {
      type = Type.named((attribute.type().isSigned() ? "s" : "u") + right.most() * Byte.SIZE);
    }
    if (type != attribute.type()) {
      keys.put("type", type.word());
    }
    String order =
        switch (right.order()) {
          case BIG -> "big-endian";
          case LITTLE -> "little-endian";
          case HOST -> "";
          case UNKNOWN -> type.width() > 1 ? attribute.source().text("byte-order", "") : "";
        };
    order = type.isInteger() ? order : "";
    if (!order.equals(attribute.source().text("byte-order", ""))) {
      keys.put("byte-order", order);
    }
    if (type.isInteger() != attribute.type().isInteger()
        || (!type.isInteger() && type != attribute.type())) {
      for (String key :
          List.of(
              "nested-attributes",
              "sub-type",
              "type-value",
              "struct",
              "enum",
              "enum-as-flags",
              "checks",
              "display-hint")) {
        if (attribute.source().has(key)) {
          keys.put(key, "");
        }
      }
    }
    return keys;
  }

  /** Returns the edits that set some keys of an attribute, or null if they cannot be written. */
  static @Nullable Fix fix(Family family, Attribute attribute, Map<String, String> keys) {
    String order = keys.getOrDefault("byte-order", "");
    String type = keys.get("type");
    String result;
    if (type != null) {
      result = type.equals("binary") ? type : Phrases.a((order + " " + type).strip());
    } else if (keys.containsKey("byte-order")) {
      result = order.isEmpty() ? "host-endian" : order;
    } else {
      result = "agree with the code";
    }
    return new Rewriter(family).set(attribute, keys).fix("make " + attribute.name() + " " + result);
  }

  /**
   * Returns the advice for an attribute's own keys. A subset's member cannot remove what it
   * inherits.
   */
  static String advice(Attribute attribute, Map<String, String> keys) {
    Map<String, String> own = new LinkedHashMap<>(keys);
    List<String> inherited =
        keys.keySet().stream()
            .filter(
                key ->
                    "".equals(keys.get(key))
                        && attribute.parent() != null
                        && attribute.origin().source().has(key))
            .toList();
    inherited.forEach(own::remove);
    return inherited.isEmpty()
        ? advice(own)
        : (own.isEmpty() ? "" : advice(own) + "; ")
            + "move "
            + Phrases.listed(inherited)
            + " from set "
            + Phrases.quote(attribute.origin().set())
            + " to a subset of those that need it";
  }

  /** Returns words like "write 'type: u32', and remove 'byte-order'". */
  static String advice(Map<String, String> keys) {
    List<String> written = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    keys.forEach(
        (key, value) ->
            (value.isEmpty() ? removed : written)
                .add(Phrases.quote(value.isEmpty() ? key : key + ": " + value)));
    List<String> parts = new ArrayList<>();
    if (!written.isEmpty()) {
      parts.add("write " + Phrases.join(written, "and"));
    }
    if (!removed.isEmpty()) {
      parts.add("remove " + Phrases.join(removed, "and"));
    }
    return String.join(", and ", parts);
  }
}
