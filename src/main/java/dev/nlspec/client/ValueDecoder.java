package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Turns the bytes of values that hold no attributes into JSON. What does not fit its type becomes
 * hex.
 */
final class ValueDecoder {
  private final Family family;
  private final Consumer<Oddity> oddities;
  private final Map<String, NavigableMap<BigInteger, String>> entryNames = new HashMap<>();

  ValueDecoder(Family family, Consumer<Oddity> oddities) {
    this.family = family;
    this.oddities = oddities;
  }

  /** Decodes one value of a type, which for an array is the type of its elements. */
  JsonNode decode(Field field, Type type, ByteBuffer bytes) {
    int size = bytes.limit();
    if (type.isInteger()) {
      boolean fits = size == type.width() || (type.isVariableWidth() && size == Integer.BYTES);
      return fits ? integer(field, Integers.read(bytes, field)) : misfit(field, bytes);
    }
    return switch (type) {
      case FLAG -> size == 0 ? BooleanNode.TRUE : misfit(field, bytes);
      case STRING -> string(field, bytes);
      case BINARY -> binary(field, bytes);
      case BITFIELD32 -> size == 2 * Integer.BYTES ? bitfield(field, bytes) : misfit(field, bytes);
      default -> hex(bytes);
    };
  }

  private JsonNode bitfield(Field field, ByteBuffer bytes) {
    ObjectNode out = Json.object();
    out.set("value", integer(field, Integers.read(bytes.slice(0, Integer.BYTES), field)));
    out.set(
        "selector",
        integer(field, Integers.read(bytes.slice(Integer.BYTES, Integer.BYTES), field)));
    return out;
  }

  private JsonNode misfit(Field field, ByteBuffer bytes) {
    Struct struct = family.struct(field.structName());
    return odd(
        field,
        "is "
            + (struct == null
                ? Phrases.a(field.fullTypeWord())
                : struct.title() + " of " + struct.size() + " bytes")
            + " in the spec, but carries "
            + count(bytes.limit(), "byte"),
        bytes);
  }

  /** Reports a payload that is not as the spec says, and returns it in hex. */
  JsonNode odd(Field field, String what, ByteBuffer bytes) {
    oddities.accept(
        new Oddity(Oddity.Kind.PAYLOAD, (Element) field, quote(field.name()) + " " + what, false));
    return hex(bytes);
  }

  static JsonNode hex(ByteBuffer bytes) {
    return TextNode.valueOf(Hints.format("", array(bytes)));
  }

  private static byte[] array(ByteBuffer bytes) {
    byte[] array = new byte[bytes.limit()];
    bytes.get(0, array);
    return array;
  }

  private JsonNode integer(Field field, BigInteger value) {
    Enumeration values = family.enumeration(field.enumName());
    if (values != null && family.holdsFlags(field)) {
      int bits =
          field.type() == Type.BITFIELD32 ? Integer.SIZE : field.valueType().width() * Byte.SIZE;
      // Sorted by name, as cli.py prints them.
      return Json.strings(
          IntStream.range(0, bits)
              .filter(value::testBit)
              .mapToObj(bit -> entry(field, values, BigInteger.valueOf(bit)))
              .sorted()
              .toList());
    }
    if (values != null) {
      return TextNode.valueOf(entry(field, values, value));
    }
    if (field.displayHint().equals("hex") && !field.valueType().isVariableWidth()) {
      return TextNode.valueOf((value.signum() < 0 ? "-0x" : "0x") + value.abs().toString(16));
    }
    if (Hints.isAddress(field.displayHint()) && field.valueType() == Type.U32) {
      return TextNode.valueOf(
          Hints.format(
              "ipv4", ByteBuffer.allocate(Hints.IPV4_BYTES).putInt(value.intValue()).array()));
    }
    return BigIntegerNode.valueOf(value);
  }

  private String entry(Field field, Enumeration values, BigInteger position) {
    NavigableMap<BigInteger, String> names =
        entryNames.computeIfAbsent(
            values.name(),
            key -> {
              NavigableMap<BigInteger, String> all = new TreeMap<>();
              values.entries().forEach(entry -> all.put(entry.position(), entry.name()));
              return all;
            });
    String name = names.get(position);
    // An enum may give a negative number for the bits of an unsigned field.
    if (name == null && !family.holdsFlags(field)) {
      name =
          names.get(
              position.subtract(BigInteger.ONE.shiftLeft(field.valueType().width() * Byte.SIZE)));
    }
    if (name == null && !names.isEmpty()) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.UNKNOWN_VALUE,
              (Element) field,
              quote(field.name())
                  + " carries "
                  + (family.holdsFlags(field) ? "bit " : "the value ")
                  + position
                  + ", which "
                  + values.title()
                  + " lacks",
              names.ceilingKey(position) == null));
    }
    return requireNonNullElse(name, "Unknown(" + position + ")");
  }

  private JsonNode string(Field field, ByteBuffer bytes) {
    byte[] all = array(bytes);
    int end = 0;
    while (end < all.length && all[end] != 0) {
      end++;
    }
    boolean mayBeOpen =
        !(field instanceof Attribute attribute) || attribute.checks().unterminatedOk();
    if (end == all.length && !mayBeOpen) {
      odd(
          field,
          "is a string in the spec, but its "
              + count(all.length, "byte")
              + " have no terminating NUL",
          bytes);
    } else if (field instanceof Attribute
        && IntStream.range(end, all.length).anyMatch(i -> all[i] != 0)) {
      return odd(field, "is a string in the spec, but data follows its NUL", bytes);
    }
    return TextNode.valueOf(new String(all, 0, end, UTF_8));
  }

  private JsonNode binary(Field field, ByteBuffer bytes) {
    Struct struct = family.struct(field.structName());
    if (struct != null && struct.size() != null) {
      return bytes.limit() >= struct.size() || isOlder(struct, field, bytes.limit())
          ? struct(struct, bytes)
          : misfit(field, bytes);
    }
    int width = field.type() == Type.BINARY ? field.valueType().width() : 0;
    if (width > 0 && bytes.limit() % width != 0) {
      return misfit(field, bytes);
    }
    if (width > 0) {
      ArrayNode items = Json.array();
      IntStream.range(0, bytes.limit() / width)
          .forEach(
              i -> items.add(integer(field, Integers.read(bytes.slice(i * width, width), field))));
      return items;
    }
    if (!Hints.fits(field.displayHint(), bytes.limit())) {
      odd(
          field,
          "is shown as "
              + field.displayHint()
              + " in the spec, but carries "
              + count(bytes.limit(), "byte"),
          bytes);
    }
    return TextNode.valueOf(Hints.format(field.displayHint(), array(bytes)));
  }

  /** Returns whether a short struct ends where a member starts, as an older kernel's would. */
  private boolean isOlder(Struct struct, Field field, long size) {
    boolean older =
        size > 0
            && struct.members().stream().anyMatch(member -> Objects.equals(member.offset(), size));
    if (older) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.PAYLOAD,
              (Element) field,
              quote(field.name())
                  + " carries "
                  + size
                  + " of the "
                  + struct.size()
                  + " bytes of "
                  + struct.title(),
              true));
    }
    return older;
  }

  /**
   * Decodes the members that the bytes hold. A struct may have grown, so more bytes are no fault.
   */
  ObjectNode struct(Struct struct, ByteBuffer bytes) {
    ObjectNode members = Json.object();
    for (Member member : struct.members()) {
      Long offset = member.offset();
      Long size = member.size();
      if (member.type() != Type.PAD
          && offset != null
          && size != null
          && offset + size <= bytes.limit()) {
        members.set(
            member.name(),
            decode(
                member,
                member.type(),
                bytes.slice(offset.intValue(), size.intValue()).order(bytes.order())));
      }
    }
    return members;
  }
}
