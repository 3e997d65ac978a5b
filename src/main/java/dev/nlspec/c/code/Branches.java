package dev.nlspec.c.code;

import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the code that runs only when an id has one value. */
final class Branches {
  /**
   * Code that a test of an id guards.
   *
   * @param tested the expression that is compared with the id
   * @param shared whether other ids lead there too
   */
  record Branch(Expression tested, Range body, boolean shared) {}

  private Branches() {}

  static @Nullable Branch of(Expression id) {
    if (id.before(1).equals("case") && id.after(1).equals(":")) {
      return ofCase(id);
    }
    boolean compared =
        List.of("==", "!=").contains(id.before(1))
            && List.of(")", "&&", "||").contains(id.after(1));
    return compared ? ofTest(id) : null;
  }

  private static @Nullable Branch ofCase(Expression id) {
    CFile code = id.code();
    int block = code.parent(id.range().start());
    int test = code.partner(block - 1);
    if (!code.is(block, "{") || !code.is(test - 1, "switch")) {
      return null;
    }
    int start = id.range().end() + 1;
    boolean shared = id.before(2).equals(":") || id.before(3).equals("fallthrough");
    while (isLabel(code, start) && start < code.partner(block)) {
      shared = true;
      while (start < code.size() && !code.is(start, ":")) {
        start++;
      }
      start++;
    }
    int end = start;
    while (end < code.partner(block) && !isLabel(code, end)) {
      end = code.next(end);
    }
    return new Branch(id.at(code.inside(test)), new Range(start, end), shared);
  }

  private static boolean isLabel(CFile code, int at) {
    return code.is(at, "case") || code.is(at, "default");
  }

  /** Takes {@code if (x == ID) ...}, and {@code if (x != ID) continue;} with what follows it. */
  private static @Nullable Branch ofTest(Expression id) {
    CFile code = id.code();
    int open = code.parent(id.range().start());
    boolean equal = id.before(1).equals("==");
    if (!code.is(open - 1, "if") || code.split(code.inside(open), equal ? "||" : "&&").size() > 1) {
      return null;
    }
    int last = id.range().start() - 2;
    Expression tested = id.at(new Range(code.startOfChain(last), last + 1));
    Range then = code.statement(code.next(open));
    if (equal) {
      return new Branch(tested, then, false);
    }
    int block = code.parent(open);
    return code.is(block, "{") && Reach.endsWithJump(code, then)
        ? new Branch(tested, upToLabel(code, then.end(), code.partner(block)), false)
        : null;
  }

  /** Other ids may jump to a label, so what follows one is not guarded. */
  private static Range upToLabel(CFile code, int start, int close) {
    int end = start;
    while (end < close
        && !isLabel(code, end)
        && !(code.is(end + 1, ":") && (code.is(end - 1, ";") || code.is(end - 1, "}")))) {
      end = code.next(end);
    }
    return new Range(start, end);
  }

  /** Returns whether code picks its way by the value of an expression. */
  static boolean isTested(Expression use) {
    return List.of("==", "!=").contains(use.after(1))
        || List.of("==", "!=").contains(use.before(1))
        || use.before(2).equals("switch");
  }
}
