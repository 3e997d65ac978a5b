package dev.nlspec.editor;

/**
 * A number that the spec implies, to be shown within the text. Internal.
 *
 * @param label as in "= 3", without a space before it
 */
public record Hint(int offset, String label) {}
