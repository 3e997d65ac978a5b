package dev.nlspec.policy;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * What a request's attribute has to satisfy, from its checks and its enum. Lengths are in the
 * attribute's own checks.
 *
 * @param mask the bits that may be set; in a kernel policy it takes the place of the range
 * @param sparse an enum with holes, which no range can describe
 * @param nested the set whose policy holds inside a nest, or inside each element of an array
 */
public record Constraint(
    Attribute attribute,
    @Nullable Bound min,
    @Nullable Bound max,
    @Nullable BigInteger mask,
    @Nullable Enumeration sparse,
    @Nullable AttributeSet nested) {

  public static Constraint of(Family family, Attribute attribute) {
    Checks checks = attribute.checks();
    Enumeration values = family.enumeration(attribute.enumName());
    Enumeration bits =
        family.holdsFlags(attribute) ? values : family.enumeration(checks.flagsMask());
    AttributeSet nested =
        attribute.holdsAttributes() ? family.sets().find(attribute.nestedSet()) : null;
    if (!attribute.type().isInteger()) {
      return new Constraint(
          attribute,
          null,
          null,
          bits != null && attribute.type() == Type.BITFIELD32 ? bits.mask() : null,
          null,
          nested);
    }
    Bound min = Bound.of(checks.min());
    Bound max = Bound.of(checks.max());
    Enumeration sparse = null;
    if (values != null && !values.entries().isEmpty()) {
      SortedSet<BigInteger> numbers = values.positions();
      // In an unsigned field a negative entry is a very high value, far from the others.
      boolean wraps = numbers.first().signum() < 0 && !attribute.type().isSigned();
      if (wraps || hasHoles(numbers)) {
        sparse = values;
      } else if (bits == null) {
        if (min == null && (numbers.first().signum() != 0 || attribute.type().isSigned())) {
          min = new Bound(numbers.first(), null);
        }
        max = max == null ? new Bound(numbers.last(), null) : max;
      }
    }
    return new Constraint(attribute, min, max, bits == null ? null : bits.mask(), sparse, nested);
  }

  private static boolean hasHoles(SortedSet<BigInteger> numbers) {
    return !numbers
        .last()
        .subtract(numbers.first())
        .equals(BigInteger.valueOf(numbers.size() - 1L));
  }

  /** Returns whether the kernel's type is NLA_BE16 or NLA_BE32. */
  public boolean hasBigEndianType() {
    return attribute.isBigEndian()
        && (attribute.type() == Type.U16 || attribute.type() == Type.U32);
  }
}
