package dev.nlspec.c.doc;

/** Plain text from a comment, and the line on which it starts. */
record Passage(String text, int line) {}
