package dev.nlspec.policy;

import dev.nlspec.model.Type;
import java.util.stream.Stream;

/** The type of an entry in a kernel's policy: one for each {@code NLA_*} constant. Internal. */
public enum NlaType {
  /** Any payload, or none at all where the kernel validates strictly. A dump leaves it out. */
  UNSPEC(Type.BINARY),
  /** Always refused. A dump leaves it out. */
  REJECT(Type.UNUSED),
  FLAG(Type.FLAG),
  U8(Type.U8),
  U16(Type.U16),
  U32(Type.U32),
  U64(Type.U64),
  S8(Type.S8),
  S16(Type.S16),
  S32(Type.S32),
  S64(Type.S64),
  UINT(Type.UINT),
  SINT(Type.SINT),
  /** A dump leaves it out. */
  BE16(Type.U16),
  /** A dump leaves it out. */
  BE32(Type.U32),
  /** Milliseconds in eight bytes. A dump shows it as {@link #UINT}. */
  MSECS(Type.U64),
  STRING(Type.STRING),
  NUL_STRING(Type.STRING),
  BINARY(Type.BINARY),
  BITFIELD32(Type.BITFIELD32),
  NESTED(Type.NEST),
  NESTED_ARRAY(Type.INDEXED_ARRAY),
  /** Not a constant of the kernel: the type could not be told. */
  UNKNOWN(Type.UNKNOWN);

  private final Type specType;

  NlaType(Type specType) {
    this.specType = specType;
  }

  /** Returns the type of a name such as "NLA_U32", which is {@link #UNKNOWN} if there is none. */
  public static NlaType named(String symbol) {
    return Stream.of(values())
        .filter(type -> type.symbol().equals(symbol))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns the plainest type for one of the spec language: in host order, with no terminator. */
  public static NlaType of(Type type) {
    return switch (type) {
      case UNUSED, PAD -> UNSPEC;
      case FLAG -> FLAG;
      case U8 -> U8;
      case U16 -> U16;
      case U32 -> U32;
      case U64 -> U64;
      case S8 -> S8;
      case S16 -> S16;
      case S32 -> S32;
      case S64 -> S64;
      case UINT -> UINT;
      case SINT -> SINT;
      case STRING -> STRING;
      case BINARY, SUB_MESSAGE -> BINARY;
      case BITFIELD32 -> BITFIELD32;
      case NEST, NEST_TYPE_VALUE -> NESTED;
      case INDEXED_ARRAY -> NESTED_ARRAY;
      case UNKNOWN -> UNKNOWN;
    };
  }

  /** Returns the name in C. */
  public String symbol() {
    return "NLA_" + name();
  }

  /** Returns the nearest type of the spec language. */
  public Type specType() {
    return specType;
  }

  /** Returns whether the type demands big-endian values. The others say nothing of byte order. */
  public boolean isBigEndian() {
    return this == BE16 || this == BE32;
  }
}
