package dev.nlspec.lint.types;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Field;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Member;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The sizes in bytes that the spec allows a binary field. */
record Lengths(BigInteger least, @Nullable BigInteger most) {
  static Lengths of(Field field) {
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

  boolean allows(long bytes) {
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
