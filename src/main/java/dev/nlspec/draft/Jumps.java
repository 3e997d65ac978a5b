package dev.nlspec.draft;

import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells where the code leaves a block or a switch. */
final class Jumps {
  private static final Set<String> LEAVING = Set.of("break", "return", "goto");

  private Jumps() {}

  /** Returns whether the last statement after an opening brace always leaves its block. */
  static boolean leaves(CFile code, int open) {
    int start = code.partner(open) - 1;
    if (!code.is(start, ";")) {
      return false;
    }
    while (start > open + 1 && !code.is(start - 1, ";") && !code.is(start - 1, "}")) {
      start--;
    }
    return LEAVING.contains(code.text(start));
  }

  /** Returns the part of a switch's body that runs for one label. */
  static Range caseOf(CFile code, Range body, Predicate<String> label) {
    int start = body.end();
    for (int at = body.start(); at < body.end(); at = code.next(at)) {
      if (code.is(at, "case") && label.test(code.text(at + 1))) {
        start = at;
        break;
      }
      start = code.is(at, "default") ? at : start;
    }
    for (int at = start; at < body.end(); at = code.next(at)) {
      boolean unguarded = List.of(";", ":", "}").contains(code.text(at - 1));
      if (unguarded && LEAVING.contains(code.text(at))) {
        return new Range(start, Math.min(body.end(), code.statement(at).end()));
      }
      if (unguarded && code.is(at, "{") && leaves(code, at)) {
        return new Range(start, code.next(at));
      }
    }
    return new Range(start, body.end());
  }
}
