package dev.nlspec.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type of an attribute, of an array's elements or of a struct member. */
public enum Type {
  UNUSED(0),
  PAD(0),
  FLAG(0),
  U8(1),
  U16(2),
  U32(4),
  U64(8),
  S8(1),
  S16(2),
  S32(4),
  S64(8),
  /** Four or eight bytes, as the value needs. */
  UINT(8),
  /** Four or eight bytes, as the value needs. */
  SINT(8),
  STRING(0),
  BINARY(0),
  BITFIELD32(0),
  NEST(0),
  INDEXED_ARRAY(0),
  NEST_TYPE_VALUE(0),
  SUB_MESSAGE(0),
  /** Missing, misspelt, or known only to a newer schema. Checks claim nothing about it. */
  UNKNOWN(0);

  private static final Map<String, Type> BY_WORD = new HashMap<>();

  static {
    for (Type type : values()) {
      BY_WORD.put(type.word, type);
    }
    BY_WORD.put("array-nest", INDEXED_ARRAY);
    BY_WORD.put("nul-string", STRING);
  }

  private final int width;
  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Type(int width) {
    this.width = width;
  }

  /** Returns the type of a word, which is {@link #UNKNOWN} if there is none. */
  public static Type named(@Nullable String word) {
    return BY_WORD.getOrDefault(word, UNKNOWN);
  }

  public String word() {
    return word;
  }

  /** Returns the most bytes that an integer of this type takes; 0 for other types. */
  public int width() {
    return width;
  }

  public boolean isInteger() {
    return width > 0;
  }

  public boolean isVariableWidth() {
    return this == UINT || this == SINT;
  }

  public boolean isSigned() {
    return isInteger() && word.charAt(0) == 's';
  }

  /** Returns whether an attribute of this type only holds an id, and never a value. */
  public boolean isFiller() {
    return this == UNUSED || this == PAD;
  }

  public BigInteger min() {
    return isSigned() ? max().not() : BigInteger.ZERO;
  }

  public BigInteger max() {
    return BigInteger.ONE.shiftLeft(width * 8 - (isSigned() ? 1 : 0)).subtract(BigInteger.ONE);
  }
}
