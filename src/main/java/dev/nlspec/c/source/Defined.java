package dev.nlspec.c.source;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;

/** A definition, with the file that has it. Internal. */
public record Defined(SourceFile file, CDefinition definition) {
  public CFile code() {
    return file.code();
  }
}
