package dev.nlspec.draft;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What an expression stands for while a function is traced.
 *
 * @param names the constants that it may be, or that number the attribute which it points to
 */
record Value(Kind kind, List<Name> names) {
  enum Kind {
    UNKNOWN,
    CONSTANT,
    /** The command of the request. */
    OWN_COMMAND,
    /** An attribute, as in {@code tb[ID]}. */
    ATTRIBUTE,
    /** Each of the attributes inside one. */
    ELEMENT
  }

  static final Value UNKNOWN = new Value(Kind.UNKNOWN, List.of());

  /** A longer expression counts as unknown. */
  private static final int MOST_TOKENS = 60;

  /** Works out an expression, given the variables. */
  static Value of(SourceFile file, Range expression, Map<String, Value> variables) {
    CFile code = file.code();
    Range range = code.bare(expression);
    int start = range.start();
    int last = range.end() - 1;
    if (range.size() <= 0 || range.size() > MOST_TOKENS) {
      return UNKNOWN;
    }
    if (range.size() == 1) {
      return word(file, code.text(start), variables);
    }
    List<Range> choice = code.split(range, "?");
    if (choice.size() == 2) {
      return code.split(choice.get(1), ":").stream()
          .map(arm -> of(file, arm, variables))
          .reduce(Value::or)
          .orElse(UNKNOWN);
    }
    if (code.is(last - 1, "|") && code.text(last).startsWith("NLA_F_")) {
      return of(file, new Range(start, last - 1), variables);
    }
    if (code.is(last, "]") && code.partner(last) > start) {
      return of(file, code.inside(code.partner(last)), variables).as(Kind.CONSTANT, Kind.ATTRIBUTE);
    }
    if (code.is(start, "nla_data") && code.partner(last) == start + 1) {
      return of(file, code.inside(start + 1), variables);
    }
    return code.is(last, "cmd") && (code.is(last - 2, "genlhdr") || code.is(last - 2, "op"))
        ? new Value(Kind.OWN_COMMAND, List.of())
        : UNKNOWN;
  }

  private static Value word(SourceFile file, String word, Map<String, Value> variables) {
    boolean constant = Blocks.isConstant(word) || word.matches("\\d{1,4}");
    return variables.getOrDefault(
        word, constant ? new Value(Kind.CONSTANT, List.of(new Name(file, word))) : UNKNOWN);
  }

  /** Returns a value that may be this or another. */
  Value or(Value other) {
    return kind == other.kind
        ? new Value(kind, Stream.concat(names.stream(), other.names.stream()).distinct().toList())
        : other.kind == Kind.UNKNOWN ? this : other;
  }

  /** Returns the same names as another kind, if this is of the expected one. */
  Value as(Kind expected, Kind other) {
    return kind == expected ? new Value(other, names) : UNKNOWN;
  }

  /** Returns the constants, if this is of the expected kind. */
  List<Id> ids(Kind expected, Blocks blocks) {
    return kind != expected
        ? List.of()
        : names.stream().flatMap(name -> blocks.id(name.file(), name.text()).stream()).toList();
  }
}
