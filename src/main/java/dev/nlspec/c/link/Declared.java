package dev.nlspec.c.link;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that a header declares.
 *
 * @param typeName for an enumerator, the name of its enum if that has one; for a member, the last
 *     word of its type
 * @param block the names declared with it: its enum, its run of macros or, for a struct, its
 *     members
 */
record Declared(
    Kind kind,
    String name,
    String file,
    int line,
    @Nullable String typeName,
    List<Declared> block) {
  enum Kind {
    ENUMERATOR,
    MACRO,
    STRING,
    STRUCT,
    MEMBER,
    /** A struct's member that has no size. */
    FLEXIBLE_ARRAY
  }

  Place place() {
    return new Place(pathOf(file), line);
  }

  /** A {@code #line} can give a name that is no path on this system. */
  static Path pathOf(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      return Path.of(file.replaceAll("[^\\w/.-]", "_"));
    }
  }

  // A name is part of its own block, so the record's default methods would recurse forever.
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
