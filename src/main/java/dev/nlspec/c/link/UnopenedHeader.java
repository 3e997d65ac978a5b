package dev.nlspec.c.link;

import dev.nlspec.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * A header that a spec names or implies, and that could not be read. Internal.
 *
 * @param owner the element whose {@code header} it is; null for the family's uAPI header
 * @param compilerError the compiler's first error if the header is broken, else empty
 */
public record UnopenedHeader(
    String name, @Nullable Element owner, Cause cause, String compilerError) {
  /** Why a header could not be read. */
  public enum Cause {
    MISSING,
    /** It is for the kernel's own use, and no part of the uAPI. */
    INTERNAL,
    BROKEN
  }
}
