package dev.nlspec.kernel;

import dev.nlspec.model.Type;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyLimit;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a kernel's policy shows of one attribute. A part that it does not show is null.
 *
 * @param type a type of the spec language, or nul-string, nested-array or unknown-N
 * @param policy the index of the policy inside a nest
 */
public record Accepted(
    String type,
    @Nullable BigInteger min,
    @Nullable BigInteger max,
    @Nullable BigInteger minLength,
    @Nullable BigInteger maxLength,
    @Nullable BigInteger mask,
    @Nullable Integer policy) {
  static final String NUL_STRING = "nul-string";
  static final String NESTED_ARRAY = "nested-array";

  /** Returns the nearest type of the spec language. */
  public Type specType() {
    return type.equals(NESTED_ARRAY) ? Type.INDEXED_ARRAY : Type.named(type);
  }

  /** Returns the same facts as a typed entry. */
  public PolicyEntry entry() {
    Type own = specType();
    // A dump gives every integer a range, unless a mask or a function takes its place. It shows no
    // length where the kernel limits only one end with NLA_POLICY_MIN_LEN or NLA_POLICY_MAX_LEN.
    return new PolicyEntry(
        type.equals(NUL_STRING) ? NlaType.NUL_STRING : NlaType.of(own),
        own.min().equals(min) ? PolicyLimit.NONE : shown(min),
        own.max().equals(max) ? PolicyLimit.NONE : shown(max),
        shown(minLength),
        shown(maxLength),
        mask == null ? PolicyLimit.NONE : PolicyLimit.of(mask),
        own.isInteger() && min == null && max == null && mask == null);
  }

  private static PolicyLimit shown(@Nullable BigInteger value) {
    return value == null ? PolicyLimit.HIDDEN : PolicyLimit.of(value);
  }
}
