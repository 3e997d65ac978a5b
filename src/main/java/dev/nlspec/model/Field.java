package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** What attributes and struct members share: a typed value with hints on how to read it. */
public sealed interface Field permits Attribute, Member {
  String name();

  Mapping source();

  /** Returns the properties written for this field itself, without inherited ones. */
  default Mapping own() {
    return source();
  }

  Type type();

  /** Returns the type with that of its elements, as in "indexed-array of u32". */
  default String fullTypeWord() {
    return valueType() == type() ? typeWord() : typeWord() + " of " + valueType().word();
  }

  /** Returns the type of each value: for an array, that of its elements. */
  default Type valueType() {
    return type();
  }

  /** Returns the type as the spec words it, which matters when it is {@link Type#UNKNOWN}. */
  default String typeWord() {
    return type() == Type.UNKNOWN ? source().text("type", "unknown") : type().word();
  }

  /** Returns the declared byte order; null means the host's. */
  default @Nullable ByteOrder byteOrder() {
    return switch (source().text("byte-order", "")) {
      case "big-endian" -> ByteOrder.BIG_ENDIAN;
      case "little-endian" -> ByteOrder.LITTLE_ENDIAN;
      default -> null;
    };
  }

  default boolean isBigEndian() {
    return ByteOrder.BIG_ENDIAN.equals(byteOrder());
  }

  /** Returns the display hint, or the empty string. */
  default String displayHint() {
    return source().text("display-hint", "");
  }

  default @Nullable Scalar enumName() {
    return source().scalar("enum");
  }

  default boolean enumAsFlags() {
    return source().isTrue("enum-as-flags");
  }

  default @Nullable Scalar structName() {
    return source().scalar("struct");
  }
}
