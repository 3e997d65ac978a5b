package dev.nlspec.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The sizes in bytes that the spec allows a binary field. */
public record Lengths(BigInteger least, @Nullable BigInteger most) {
  public static Lengths of(Field field) {
    if (field instanceof Attribute attribute) {
      Checks checks = attribute.checks();
      BigInteger exact = Limit.certain(checks.exactLength());
      return exact != null
          ? new Lengths(exact, exact)
          : new Lengths(
              requireNonNullElse(Limit.certain(checks.minLength()), BigInteger.ZERO),
              Limit.certain(checks.maxLength()));
    }
    BigInteger length = Limit.certain(((Member) field).length());
    return new Lengths(requireNonNullElse(length, BigInteger.ZERO), length);
  }

  public boolean allows(long bytes) {
    BigInteger size = BigInteger.valueOf(bytes);
    return least.compareTo(size) <= 0 && (most == null || size.compareTo(most) <= 0);
  }

  @Override
  public String toString() {
    if (most == null) {
      return "at least " + least + " bytes";
    }
    return (least.equals(most) ? "" : least.signum() == 0 ? "at most " : least + " to ")
        + most
        + " bytes";
  }
}
