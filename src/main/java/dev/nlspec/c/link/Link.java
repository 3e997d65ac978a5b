package dev.nlspec.c.link;

import org.jspecify.annotations.Nullable;

/**
 * What one element of a spec is in C. Internal.
 *
 * @param symbol null if, and only if, it is absent
 */
public record Link(Match match, @Nullable CSymbol symbol) {
  /** How an element was found. */
  public enum Match {
    /** Under the name that the spec implies, in a header that the spec or the user names. */
    EXACT,
    /** Under another name, or in another header. */
    MATCHED,
    ABSENT
  }

  static final Link ABSENT = new Link(Match.ABSENT, null);

  static Link to(CSymbol symbol, boolean exact) {
    return new Link(exact ? Match.EXACT : Match.MATCHED, symbol);
  }
}
