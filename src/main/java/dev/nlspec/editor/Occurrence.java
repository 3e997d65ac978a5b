package dev.nlspec.editor;

import dev.nlspec.finding.Span;

/** One place at which an element's name is written. Internal. */
public record Occurrence(Span span, boolean isDeclaration) {}
