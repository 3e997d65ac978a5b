package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The link of a constant, a group's name, or the family's name or version. Internal.
 *
 * @param home the header that must have it, if the spec gives its C name and that header was opened
 */
public record ConstantLink(Symbol implied, Link link, @Nullable String home) {}
