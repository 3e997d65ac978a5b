package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an expression holds while a handler is traced. An attribute is known by the symbols that
 * lead to it.
 */
sealed interface Held {
  /** Values without parts. */
  enum Plain implements Held {
    UNKNOWN,
    ZERO,
    NOT_ZERO,
    ERROR,
    /** The request's info, callback or header. */
    REQUEST
  }

  /** Parsed attributes: those of a nest, or with an empty path those of the request. */
  record Table(List<String> path) implements Held {}

  /** One entry of a table, as in {@code tb[ID]}; the path ends with that id. */
  record Slot(List<String> path) implements Held {}

  /**
   * An unknown value that may depend on a missing attribute; the path is empty if it is not known
   * which.
   */
  record Swayed(List<String> path) implements Held {}

  /** A constant, a function or a global variable, as a file names it. */
  record Name(SourceFile file, String name) implements Held {}

  /** A pointer that a constant table sets to a function, and so is not null. */
  record Pointer(Name function) implements Held {}

  /** The initial value of a constant struct or array. */
  record Data(SourceFile file, Range body) implements Held {}

  static Held either(Held one, Held other) {
    return one.equals(other) || one instanceof Swayed
        ? one
        : other instanceof Swayed ? other : Plain.UNKNOWN;
  }

  static Held of(@Nullable Boolean truth) {
    return truth == null ? Plain.UNKNOWN : truth ? Plain.NOT_ZERO : Plain.ZERO;
  }
}
