package dev.nlspec.editor;

import java.nio.file.Path;

/** The line of a C header, from 1, that declares a name. Internal. */
public record Declaration(Path file, int line, String name) {}
