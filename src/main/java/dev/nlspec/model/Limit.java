package dev.nlspec.model;

import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A bound or a length: a number, a constant, a constant less one, or a type's limit like u32-max.
 *
 * @param symbol the name that is written, without any " - 1"; empty for a plain number
 * @param value null if the name stands for no number
 */
public record Limit(
    Scalar written,
    String symbol,
    boolean lessOne,
    @Nullable Constant constant,
    @Nullable BigInteger value) {
  /** Returns the value, unless it is a mere stand-in for one that a C header defines. */
  public @Nullable BigInteger certainValue() {
    return constant != null && constant.header() != null ? null : value;
  }

  /** Returns the {@link #certainValue} of a limit that may be absent. */
  public static @Nullable BigInteger certain(@Nullable Limit limit) {
    return limit == null ? null : limit.certainValue();
  }

  /** Returns the limit in words, as in "16" or "15 (ifnamsiz - 1)". */
  @Override
  public String toString() {
    if (value == null || (certainValue() == null && value.signum() <= 0)) {
      return written.text();
    }
    return symbol.isEmpty() ? value.toString() : value + " (" + written.text() + ")";
  }
}
