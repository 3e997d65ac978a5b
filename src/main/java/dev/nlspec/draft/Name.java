package dev.nlspec.draft;

import dev.nlspec.c.source.SourceFile;

/** An identifier or a number, with the file that uses it, since that decides what it means. */
record Name(SourceFile file, String text) {}
