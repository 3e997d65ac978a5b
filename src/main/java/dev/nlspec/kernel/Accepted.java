package dev.nlspec.kernel;

import dev.nlspec.model.Type;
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

  /** Returns the nearest type of the spec language. */
  public Type specType() {
    return type.equals("nested-array") ? Type.INDEXED_ARRAY : Type.named(type);
  }
}
