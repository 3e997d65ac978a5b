package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;

/** A constant that a spec implies, and what it is in the headers. Internal. */
public record SymbolLink(Symbol implied, Link link) {}
