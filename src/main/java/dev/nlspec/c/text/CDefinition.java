package dev.nlspec.c.text;

import java.util.List;

/**
 * Something that a C file defines. Internal.
 *
 * @param at the token of its name
 * @param head the words before the name, as in {@code static const struct nla_policy}
 * @param parameters the names of a function's or macro's parameters
 * @param body what is between its braces, or the text of a macro or of a variable's value; for an
 *     enumerator, the body of its enum
 */
public record CDefinition(
    Kind kind, String name, int at, Range head, List<String> parameters, Range body) {
  /** What sort of thing is defined. */
  public enum Kind {
    FUNCTION,
    /** A macro with parameters. */
    MACRO,
    /** A macro without parameters. */
    CONSTANT,
    ENUMERATOR,
    /** A variable with an initial value. */
    VARIABLE,
    /** A struct or a union. */
    STRUCT
  }

  public boolean isCallable() {
    return kind == Kind.FUNCTION || kind == Kind.MACRO;
  }
}
