package dev.nlspec.c.text;

/**
 * A comment of a C file. Internal.
 *
 * @param text as written, with its delimiters; one that is never closed lacks the second
 * @param offset the index of its first byte
 * @param before the index of the token that follows it
 */
public record Comment(String text, int offset, int line, int lastLine, int before) {}
