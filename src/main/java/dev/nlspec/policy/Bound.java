package dev.nlspec.policy;

import dev.nlspec.model.Limit;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One end of an integer's range.
 *
 * @param value null if only a C header knows it
 * @param written the check that sets it; null if it follows from the attribute's enum
 */
public record Bound(@Nullable BigInteger value, @Nullable Limit written) {
  static @Nullable Bound of(@Nullable Limit limit) {
    return limit == null ? null : new Bound(limit.certainValue(), limit);
  }

  @Override
  public String toString() {
    return written == null ? String.valueOf(value) : written.toString();
  }
}
