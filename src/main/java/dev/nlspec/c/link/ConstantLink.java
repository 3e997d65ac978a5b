package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The link of a constant, a group, or the family's name or version. Internal.
 *
 * @param home the header that must have it, if the spec gives its C name and that header was opened
 * @param nearest for a group that is absent, the header's group that it seems to misspell
 */
public record ConstantLink(
    Symbol implied, Link link, @Nullable String home, @Nullable CSymbol nearest) {}
