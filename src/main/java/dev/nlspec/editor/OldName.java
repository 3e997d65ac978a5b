package dev.nlspec.editor;

import dev.nlspec.finding.Span;

/**
 * The name that a rename would change. Internal.
 *
 * @param span where the cursor has it, which may be an alias
 */
public record OldName(Span span, String name) {}
