package dev.nlspec.c.header;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that a header declares.
 *
 * @param block the names declared with it: its enum, its run of macros or, for a struct, its
 *     members
 */
record Declared(Kind kind, String name, String file, int line, List<Declared> block) {
  enum Kind {
    ENUMERATOR,
    MACRO,
    STRING,
    STRUCT,
    MEMBER
  }

  /** Returns the header's file and line, with the file named from its include folder down. */
  String place() {
    int include = file.lastIndexOf("/include/");
    return (include < 0 ? file : file.substring(include + 1)) + ":" + line;
  }

  // A block holds its own members, so the generated forms of these would never end.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declared that
        && kind == that.kind
        && name.equals(that.name)
        && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
