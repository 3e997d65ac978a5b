package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An expression, with the way by which the reader came to its function.
 *
 * @param caller the call that was followed to get here; null in the function where the reading
 *     began
 */
record Expression(SourceFile file, Range range, @Nullable Call caller) {
  private static final Set<String> BEFORE_VALUE =
      Set.of(",", "(", "[", "=", ";", "{", "}", "return", Tokens.END_OF_DIRECTIVE);
  private static final Set<String> AFTER_VALUE =
      Set.of(",", ")", "]", ";", "}", Tokens.END_OF_DIRECTIVE, "");
  private static final Set<String> ID_FLAGS = Set.of("NLA_F_NESTED", "NLA_F_NET_BYTEORDER");

  CFile code() {
    return file.code();
  }

  Expression at(Range other) {
    return new Expression(file, other, caller);
  }

  /** Returns the token that stands some places before it; 1 is the nearest. */
  String before(int distance) {
    return code().text(range.start() - distance);
  }

  /** Returns the token that stands some places after it; 1 is the nearest. */
  String after(int distance) {
    return code().text(range.end() + distance - 1);
  }

  String identifier() {
    return code().identifier(range);
  }

  boolean has(Predicate<String> token) {
    return code().any(range, token);
  }

  /** Returns the function, macro or table that it stands in. */
  @Nullable CDefinition owner() {
    return code().around(range.start());
  }

  /** Returns how many calls were followed to get here. */
  int depth() {
    return caller == null ? 0 : caller.whole().depth() + 1;
  }

  /** Returns the call that is all of this expression. */
  @Nullable Call asCall() {
    Range bare = code().bare(range);
    boolean call =
        code().isIdentifier(bare.start())
            && code().is(bare.start() + 1, "(")
            && code().next(bare.start() + 1) == bare.end();
    return call ? Call.at(this, bare.start()) : null;
  }

  /** Returns the call of which this is one whole argument. A function pointer is not followed. */
  @Nullable Call receiver() {
    CFile code = code();
    int open = code.parent(range.start());
    boolean whole =
        (before(1).equals("(") || before(1).equals(","))
            && (after(1).equals(")") || after(1).equals(","));
    return whole && isCallAt(open) && !code.is(open - 2, "->") && !code.is(open - 2, ".")
        ? Call.at(this, open - 1)
        : null;
  }

  private boolean isCallAt(int open) {
    CFile code = code();
    return code.is(open, "(")
        && code.isIdentifier(open - 1)
        && !CFile.isKeyword(code.text(open - 1))
        && !code.is(open - 2, "define");
  }

  /** Returns what this is assigned to, if it is the whole right side of an assignment. */
  @Nullable Expression destination() {
    return before(1).equals("=") && AFTER_VALUE.contains(after(1))
        ? at(new Range(code().startOfChain(range.start() - 2), range.start() - 1))
        : null;
  }

  /**
   * Returns the largest expression that may have this one's value: with its parentheses, the flags
   * of an id, and the choice of which it is a branch.
   */
  Expression widened() {
    Expression wide = this;
    for (Expression wider = this; wider != null; wider = wider.step()) {
      wide = wider;
    }
    return wide;
  }

  private @Nullable Expression step() {
    int start = range.start();
    int end = range.end();
    if (before(1).equals("(")
        && after(1).equals(")")
        && !isCallAt(start - 1)
        && !CFile.isKeyword(before(2))) {
      return at(new Range(start - 1, end + 1));
    }
    if (after(1).equals("|") && ID_FLAGS.contains(after(2))) {
      return at(new Range(start, end + 2));
    }
    if (before(1).equals("|") && ID_FLAGS.contains(before(2))) {
      return at(new Range(start - 2, end));
    }
    boolean branch =
        (before(1).equals("?") && after(1).equals(":"))
            || (before(1).equals(":") && AFTER_VALUE.contains(after(1)))
            || (after(1).equals("?") && after(2).equals(":") && BEFORE_VALUE.contains(before(1)));
    return branch ? choice() : null;
  }

  private @Nullable Expression choice() {
    CFile code = code();
    int start = range.start();
    while (start > 0 && !BEFORE_VALUE.contains(code.text(start - 1))) {
      int partner = code.partner(start - 1);
      start = partner >= 0 && partner < start ? partner : start - 1;
    }
    Expression whole = at(new Range(start, endOfValue(code, range.end())));
    return whole.has("?"::equals) ? whole : null;
  }

  /** Returns where the argument, item or right side that has a token ends. */
  static int endOfValue(CFile code, int from) {
    int end = from;
    while (!AFTER_VALUE.contains(code.text(end))) {
      end = code.next(end);
    }
    return end;
  }
}
