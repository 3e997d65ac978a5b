package dev.nlspec.c.code;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Type;

/**
 * What one line of C shows of an attribute's payload. Each part may be unknown. Internal.
 *
 * @param least the fewest bytes that it may have
 * @param most the most bytes that it may have
 */
public record Shape(Kind kind, int least, int most, Order order, Sign sign, Address address) {
  /** What a payload is. */
  public enum Kind {
    INTEGER,
    FLAG,
    STRING,
    NEST,
    BITFIELD,
    /** Plain bytes, which may be any of the others. */
    BYTES,
    /** An empty attribute that only aligns the next one. */
    PADDING,
    /** The code only looks whether the attribute is there. */
    UNKNOWN
  }

  /** The byte order of an integer. */
  public enum Order {
    HOST,
    BIG,
    LITTLE,
    UNKNOWN
  }

  /** Whether an integer can be negative. */
  public enum Sign {
    SIGNED,
    UNSIGNED,
    UNKNOWN
  }

  /** The kind of IP address that a payload is known to be. */
  public enum Address {
    IPV4,
    IPV6,
    UNKNOWN
  }

  /** The length of an attribute has 16 bits. */
  static final int LONGEST = 0xffff;

  static final Shape UNKNOWN = of(Kind.UNKNOWN);
  static final Shape BYTES = of(Kind.BYTES);
  static final Shape STRING = of(Kind.STRING);
  static final Shape NEST = of(Kind.NEST);
  static final Shape FLAG = of(Kind.FLAG).sized(0, 0);
  static final Shape PADDING = of(Kind.PADDING);
  static final Shape BITFIELD = of(Kind.BITFIELD).sized(8, 8);
  static final Shape IPV4 = integer(Type.U32).with(Order.BIG).with(Sign.UNKNOWN).with(Address.IPV4);
  static final Shape IPV6 = BYTES.sized(16, 16).with(Address.IPV6);

  private static Shape of(Kind kind) {
    return new Shape(kind, 0, LONGEST, Order.UNKNOWN, Sign.UNKNOWN, Address.UNKNOWN);
  }

  /** Returns an integer in host order. */
  static Shape integer(Type type) {
    return of(Kind.INTEGER)
        .sized(type.isVariableWidth() ? Integer.BYTES : type.width(), type.width())
        .with(Order.HOST)
        .with(type.isSigned() ? Sign.SIGNED : Sign.UNSIGNED);
  }

  Shape sized(int fewest, int longest) {
    return new Shape(kind, fewest, longest, order, sign, address);
  }

  /** A single byte has no order. */
  Shape with(Order value) {
    return new Shape(kind, least, most, most == 1 ? Order.UNKNOWN : value, sign, address);
  }

  Shape with(Sign value) {
    return new Shape(kind, least, most, order, value, address);
  }

  Shape with(Address value) {
    return new Shape(kind, least, most, order, sign, value);
  }

  /** Returns it without what it says of byte order and sign. */
  Shape widthOnly() {
    return with(Order.UNKNOWN).with(Sign.UNKNOWN);
  }

  /** Returns whether it says what the payload is, and not just that there is one. */
  public boolean isTyped() {
    return kind != Kind.BYTES && kind != Kind.PADDING && kind != Kind.UNKNOWN;
  }

  boolean isExact() {
    return least == most;
  }

  boolean sharesSizeWith(Shape other) {
    return least <= other.most && other.least <= most;
  }

  /** Returns the spec's type for it, in which an unknown sign counts as unsigned. */
  public Type type() {
    String letter = sign == Sign.SIGNED ? "s" : "u";
    return switch (kind) {
      case INTEGER -> Type.named(letter + (isExact() ? String.valueOf(most * Byte.SIZE) : "int"));
      case FLAG -> Type.FLAG;
      case STRING -> Type.STRING;
      case NEST -> Type.NEST;
      case BITFIELD -> Type.BITFIELD32;
      case PADDING -> Type.PAD;
      case BYTES, UNKNOWN -> Type.BINARY;
    };
  }

  /** Returns words like "a big-endian u16" or "6 bytes". */
  public String words() {
    if (address != Address.UNKNOWN) {
      return address == Address.IPV4 ? "an IPv4 address" : "an IPv6 address";
    }
    String endian =
        order == Order.BIG ? "big-endian " : order == Order.LITTLE ? "little-endian " : "";
    return switch (kind) {
      case BYTES -> sizeWords() + (endian.isEmpty() ? "" : ", " + endian.strip());
      case PADDING -> "padding";
      case UNKNOWN -> "present or absent";
      default -> Phrases.a(endian + type().word());
    };
  }

  /**
   * Returns the {@link #words}, if asked with the byte order even where they take it for granted.
   */
  String words(boolean withOrder) {
    if (withOrder && address == Address.IPV4) {
      return words() + ", which is big-endian";
    }
    return withOrder && order == Order.HOST ? words() + " in host order" : words();
  }

  private String sizeWords() {
    if (isExact()) {
      return Phrases.count(most, "byte");
    }
    if (most == LONGEST) {
      return least == 0 ? "bytes" : "at least " + Phrases.count(least, "byte");
    }
    return (least == 0 ? "at most " : least + " to ") + Phrases.count(most, "byte");
  }
}
