package dev.nlspec.policy;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Family;
import dev.nlspec.model.Type;
import java.math.BigInteger;

/**
 * What a policy demands of one attribute, whether a spec, a kernel's dump or a C table says so. The
 * policy inside a nest is not part of it, since each source names that in its own way. Internal.
 *
 * @param maxLength in bytes; for a string, without the terminator
 * @param mask the bits that may be set
 * @param validated whether more is checked than these limits: a function checks the value, or a
 *     spec's enum has holes
 */
public record PolicyEntry(
    NlaType type,
    PolicyLimit min,
    PolicyLimit max,
    PolicyLimit minLength,
    PolicyLimit maxLength,
    PolicyLimit mask,
    boolean validated) {

  /** The limits that an entry can have. */
  public enum Part {
    MIN,
    MAX,
    MIN_LENGTH,
    MAX_LENGTH,
    MASK
  }

  /** Returns an entry with no limits. */
  public static PolicyEntry of(NlaType type) {
    PolicyLimit none = PolicyLimit.NONE;
    return new PolicyEntry(type, none, none, none, none, none, false);
  }

  public static PolicyEntry of(Family family, Attribute attribute) {
    return of(Constraint.of(family, attribute));
  }

  /**
   * Returns all that a spec implies. That can be more than the one check that an entry in C holds.
   */
  public static PolicyEntry of(Constraint constraint) {
    Attribute attribute = constraint.attribute();
    boolean sized = attribute.type() == Type.STRING || attribute.type() == Type.BINARY;
    return new PolicyEntry(
        typeOf(constraint),
        PolicyLimit.ofBound(constraint.min()),
        PolicyLimit.ofBound(constraint.max()),
        PolicyLimit.ofCheck(sized ? attribute.checks().shortest() : null),
        PolicyLimit.ofCheck(sized ? attribute.checks().longest() : null),
        constraint.mask() == null ? PolicyLimit.NONE : PolicyLimit.of(constraint.mask()),
        constraint.sparse() != null && constraint.mask() == null);
  }

  /**
   * Returns only the range and lengths that checks spell out, whether or not they suit the type.
   */
  public static PolicyEntry ofChecks(NlaType type, Checks checks) {
    return new PolicyEntry(
        type,
        PolicyLimit.ofCheck(checks.min()),
        PolicyLimit.ofCheck(checks.max()),
        PolicyLimit.ofCheck(checks.shortest()),
        PolicyLimit.ofCheck(checks.longest()),
        PolicyLimit.NONE,
        false);
  }

  private static NlaType typeOf(Constraint constraint) {
    Attribute attribute = constraint.attribute();
    if (constraint.hasBigEndianType()) {
      return attribute.type() == Type.U16 ? NlaType.BE16 : NlaType.BE32;
    }
    if (attribute.type() == Type.STRING) {
      if (attribute.checks().exactLength() != null) {
        return NlaType.BINARY;
      }
      // The kernel's tables take a repeated string with or without its terminator.
      return attribute.checks().unterminatedOk() || attribute.isMulti()
          ? NlaType.STRING
          : NlaType.NUL_STRING;
    }
    AttributeSet nested = constraint.nested();
    // The kernel has an array type only to apply a policy to each element.
    return attribute.type() == Type.INDEXED_ARRAY
            && (nested == null || nested.attributes().isEmpty())
        ? NlaType.NESTED
        : NlaType.of(attribute.type());
  }

  public PolicyLimit limit(Part part) {
    return switch (part) {
      case MIN -> min;
      case MAX -> max;
      case MIN_LENGTH -> minLength;
      case MAX_LENGTH -> maxLength;
      case MASK -> mask;
    };
  }

  public PolicyEntry with(Part part, PolicyLimit limit) {
    return new PolicyEntry(
        type,
        part == Part.MIN ? limit : min,
        part == Part.MAX ? limit : max,
        part == Part.MIN_LENGTH ? limit : minLength,
        part == Part.MAX_LENGTH ? limit : maxLength,
        part == Part.MASK ? limit : mask,
        validated);
  }

  /** Applies a range as C gives it, which for {@code NLA_BINARY} limits the length. */
  public PolicyEntry withRange(PolicyLimit low, PolicyLimit high) {
    if (type != NlaType.BINARY) {
      return with(Part.MIN, low).with(Part.MAX, high);
    }
    // An open end must not undo what .len has set.
    return with(Part.MIN_LENGTH, low)
        .with(Part.MAX_LENGTH, high.state() == PolicyLimit.State.NONE ? maxLength : high);
  }

  /**
   * Applies the {@code .len} of an entry in C, whose meaning depends on the type. Zero sets
   * nothing.
   */
  public PolicyEntry withLen(PolicyLimit len) {
    if (BigInteger.ZERO.equals(len.value())) {
      return this;
    }
    return switch (type) {
      case STRING, NUL_STRING, BINARY -> with(Part.MAX_LENGTH, len);
      case FLAG, REJECT, BITFIELD32, NESTED, NESTED_ARRAY, UINT, SINT -> this;
      case UNKNOWN ->
          with(Part.MIN_LENGTH, PolicyLimit.HIDDEN).with(Part.MAX_LENGTH, PolicyLimit.HIDDEN);
      default -> with(Part.MIN_LENGTH, len);
    };
  }

  public PolicyEntry withValidator() {
    return new PolicyEntry(type, min, max, minLength, maxLength, mask, true);
  }
}
