package dev.nlspec.c.link;

import java.nio.file.Path;

/**
 * A line of a C file. Internal.
 *
 * @param file the file as the compiler opened it
 */
public record Place(Path file, int line) {
  /** Returns the file and line, with the file named from its include folder down. */
  @Override
  public String toString() {
    String name = file.toString();
    int include = name.lastIndexOf("/include/");
    return (include < 0 ? name : name.substring(include + 1)) + ":" + line;
  }
}
