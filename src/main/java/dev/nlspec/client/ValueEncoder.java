package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.netlink.Tlv;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns JSON into the bytes of values that hold no attributes, or fails with the path of the fault.
 */
record ValueEncoder(Family family) {
  /** Returns the path of a part of the input, as error messages name it. */
  static String below(String path, Object step) {
    return path.isEmpty() ? step.toString() : path + "/" + step;
  }

  static Failure bad(String path, String fault) {
    return new Failure("input " + (path.isEmpty() ? "" : quote(path) + " ") + fault);
  }

  /** Encodes one value of a type, which for an array is the type of its elements. */
  byte[] encode(Field field, Type type, JsonNode value, String path) {
    if (type.isInteger()) {
      return integer(field, type, value, path);
    }
    return switch (type) {
      case STRING -> string(value, path);
      case BINARY -> binary(field, value, path);
      case BITFIELD32 -> {
        if (!value.has("value") || !value.has("selector") || value.size() != 2) {
          throw bad(path, "needs an object with 'value' and 'selector'");
        }
        yield ByteBuffer.allocate(2 * Integer.BYTES)
            .put(integer(field, Type.U32, value.get("value"), path))
            .put(integer(field, Type.U32, value.get("selector"), path))
            .array();
      }
      default -> throw bad(path, "is " + Phrases.a(field.typeWord()) + ", which cannot be sent");
    };
  }

  private static byte[] string(JsonNode value, String path) {
    if (!(value.isTextual() || value.isIntegralNumber()) || value.asText().contains("\0")) {
      throw bad(path, "needs a string without NUL");
    }
    return (value.asText() + "\0").getBytes(UTF_8);
  }

  private byte[] integer(Field field, Type type, JsonNode value, String path) {
    BigInteger number = number(field, value, path);
    // An entry of an enum or a set of flags is a pattern of bits, whatever the field's sign.
    boolean named = field.enumName() != null && !value.isNumber();
    int bits = number.bitLength() + (number.signum() < 0 ? 1 : 0);
    if (named
        ? bits > type.width() * Byte.SIZE
        : number.compareTo(type.min()) < 0 || number.compareTo(type.max()) > 0) {
      throw bad(
          path,
          "is "
              + Phrases.a(type.word())
              + ", from "
              + type.min()
              + " to "
              + type.max()
              + ", and cannot be "
              + number);
    }
    int narrowBits = type.isSigned() ? Integer.SIZE - 1 : Integer.SIZE;
    boolean narrow = type.isVariableWidth() && number.bitLength() <= narrowBits;
    return Integers.write(number, narrow ? Integer.BYTES : type.width(), field);
  }

  private BigInteger number(Field field, JsonNode value, String path) {
    Enumeration values = family.enumeration(field.enumName());
    String text = value.asText();
    if (value.isIntegralNumber() || value.isBoolean()) {
      return value.isBoolean() ? BigInteger.valueOf(value.asInt()) : value.bigIntegerValue();
    }
    boolean isEntry = values != null && values.entries().get(text) != null;
    Optional<BigInteger> written = isEntry ? Optional.empty() : numeral(field, text);
    if (written.isPresent()) {
      return written.get();
    }
    if (values != null && family.holdsFlags(field) && (value.isTextual() || value.isArray())) {
      BigInteger mask = BigInteger.ZERO;
      for (JsonNode name : value.isArray() ? value : List.of(value)) {
        BigInteger bit = position(values, name.asText(), path);
        if (bit.signum() < 0 || bit.compareTo(BigInteger.valueOf(Long.SIZE)) >= 0) {
          throw bad(path, "has no bit " + bit);
        }
        mask = mask.setBit(bit.intValue());
      }
      return mask;
    }
    if (values != null && value.isTextual()) {
      return position(values, text, path);
    }
    boolean address = Hints.isAddress(field.displayHint());
    return Hints.parse("ipv4", address ? text : "")
        .filter(bytes -> Hints.fits("ipv4", bytes.length))
        .map(bytes -> new BigInteger(1, bytes))
        .orElseThrow(() -> bad(path, "needs " + (address ? "an IPv4 address" : "a whole number")));
  }

  /** Digits alone are decimal even under a hex hint, as they are for the kernel's client. */
  private static Optional<BigInteger> numeral(Field field, String text) {
    if (text.matches("-?\\d{1,30}")) {
      return Optional.of(new BigInteger(text));
    }
    String prefix = field.displayHint().equals("hex") ? "(0[xX])?" : "0[xX]";
    return text.matches("-?" + prefix + "\\p{XDigit}{1,30}")
        ? Optional.of(new BigInteger(text.replaceFirst("0[xX]", ""), 16))
        : Optional.empty();
  }

  private static BigInteger position(Enumeration values, String name, String path) {
    Entry entry = values.entries().get(name);
    if (entry == null && !name.matches("Unknown\\(-?\\d{1,30}\\)")) {
      throw bad(
          path, "is wrong: " + Spelling.notIn(name, values.title(), values.entries().names()));
    }
    return entry == null ? new BigInteger(name.replaceAll("[^\\d-]", "")) : entry.position();
  }

  private byte[] binary(Field field, JsonNode value, String path) {
    Struct struct = family.struct(field.structName());
    if (struct != null && value.isObject()) {
      value
          .fieldNames()
          .forEachRemaining(
              name -> {
                if (struct.members().get(name) == null) {
                  throw bad(
                      path,
                      "is wrong: "
                          + Spelling.notIn(name, struct.title(), struct.members().names()));
                }
              });
      return struct(struct, value, path);
    }
    if (field.valueType().isInteger() && value.isArray()) {
      ByteArrayOutputStream items = new ByteArrayOutputStream();
      value.forEach(item -> items.writeBytes(integer(field, field.valueType(), item, path)));
      return items.toByteArray();
    }
    String hint = field.displayHint();
    if (value.isNull()) {
      return new byte[0];
    }
    return Optional.ofNullable(value.textValue())
        .flatMap(text -> Hints.parse(hint, text))
        .filter(bytes -> !hint.equals("ipv6") || Hints.fits(hint, bytes.length))
        .orElseThrow(() -> bad(path, "needs " + binaryForm(field, struct)));
  }

  /** Returns in words how the input gives a binary. */
  private static String binaryForm(Field field, @Nullable Struct struct) {
    if (struct != null) {
      return "an object with the members of " + struct.title();
    }
    if (field.valueType().isInteger()) {
      return "a list of numbers";
    }
    String hint = field.displayHint();
    return Hints.isAddress(hint) ? "an address (" + hint + ")" : "bytes in hex";
  }

  /** Encodes the members that are among some values; the others are zero. */
  byte[] struct(Struct struct, JsonNode values, String path) {
    if (struct.size() == null || struct.size() > Tlv.MAX_BYTES) {
      throw bad(path, "cannot be sent: the spec gives " + struct.title() + " no usable size");
    }
    ByteBuffer bytes = ByteBuffer.allocate(struct.size().intValue());
    for (Member member : struct.members()) {
      if (values.has(member.name()) && member.type() != Type.PAD) {
        bytes.put(
            requireNonNull(member.offset()).intValue(),
            member(member, values.get(member.name()), below(path, member.name())));
      }
    }
    return bytes.array();
  }

  byte[] member(Member member, JsonNode value, String path) {
    byte[] bytes = encode(member, member.type(), value, path);
    long size = requireNonNullElse(member.size(), 0L);
    if (member.type() == Type.STRING ? bytes.length - 1 > size : bytes.length != size) {
      throw bad(path, "takes " + count(size, "byte") + ", not " + bytes.length);
    }
    return Arrays.copyOf(bytes, (int) Math.min(size, bytes.length));
  }
}
