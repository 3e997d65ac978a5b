package dev.nlspec.policy;

import dev.nlspec.model.Type;
import dev.nlspec.policy.PolicyEntry.Part;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;

/**
 * Compares the limits of two policy entries, each limit by itself. It judges neither their types
 * nor what a validator or a mask does to a range. Internal.
 */
public record LimitComparison(PolicyEntry first, PolicyEntry second) {
  /** An attribute's length has 16 bits. */
  private static final BigInteger LONGEST = BigInteger.valueOf(0xffff);

  /** Returns the limits that are known to differ, of those that mean something for both types. */
  public Map<Part, Strictness> differences() {
    Map<Part, Strictness> differences = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      Strictness strictness = of(part);
      if (strictness.differs() && applies(part, first) && applies(part, second)) {
        differences.put(part, strictness);
      }
    }
    return differences;
  }

  /**
   * Returns how the first entry's limit relates to the second's. An absent limit counts as the
   * widest that the entry's own type allows, and one with an unknown number as stricter than an
   * absent one.
   */
  public Strictness of(Part part) {
    PolicyLimit one = first.limit(part);
    PolicyLimit other = second.limit(part);
    if (one.state() == PolicyLimit.State.HIDDEN || other.state() == PolicyLimit.State.HIDDEN) {
      return Strictness.UNKNOWN;
    }
    if (!one.exists() && !other.exists()) {
      return Strictness.SAME;
    }
    if (one.state() == PolicyLimit.State.UNRESOLVED
        || other.state() == PolicyLimit.State.UNRESOLVED) {
      return !other.exists()
          ? Strictness.STRICTER
          : !one.exists() ? Strictness.LOOSER : Strictness.UNKNOWN;
    }
    return numbers(
        part,
        one.isKnown() ? one.number() : widest(part, first),
        other.isKnown() ? other.number() : widest(part, second));
  }

  private static Strictness numbers(Part part, BigInteger one, BigInteger other) {
    if (one.equals(other)) {
      return Strictness.SAME;
    }
    return switch (part) {
      case MIN, MIN_LENGTH -> one.compareTo(other) > 0 ? Strictness.STRICTER : Strictness.LOOSER;
      case MAX, MAX_LENGTH -> one.compareTo(other) < 0 ? Strictness.STRICTER : Strictness.LOOSER;
      case MASK ->
          one.andNot(other).signum() == 0
              ? Strictness.STRICTER
              : other.andNot(one).signum() == 0 ? Strictness.LOOSER : Strictness.CROSSED;
    };
  }

  private static BigInteger widest(Part part, PolicyEntry entry) {
    Type type = entry.type().specType();
    return switch (part) {
      case MIN -> type.min();
      case MAX -> type.max();
      case MIN_LENGTH -> BigInteger.ZERO;
      case MAX_LENGTH -> LONGEST;
      case MASK -> (type.isInteger() ? type : Type.U32).max();
    };
  }

  private static boolean applies(Part part, PolicyEntry entry) {
    Type type = entry.type().specType();
    return switch (part) {
      case MIN, MAX -> type.isInteger();
      case MIN_LENGTH, MAX_LENGTH -> type == Type.STRING || type == Type.BINARY;
      case MASK -> type.isInteger() || type == Type.BITFIELD32;
    };
  }
}
