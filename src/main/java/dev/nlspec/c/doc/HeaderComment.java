package dev.nlspec.c.doc;

import java.nio.file.Path;

/**
 * What a header says about one symbol. Internal.
 *
 * @param text plain and never empty; a blank line splits paragraphs, and nothing in it is markup
 * @param file the header, named as in the symbol's place
 * @param line where the text starts
 */
public record HeaderComment(String text, Path file, int line) {}
