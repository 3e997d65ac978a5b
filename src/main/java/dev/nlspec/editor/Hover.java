package dev.nlspec.editor;

import dev.nlspec.finding.Span;

/** What is known of the word in a span. Internal. */
public record Hover(Span span, String markdown) {}
