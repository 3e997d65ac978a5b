package dev.nlspec.c.code;

import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Works out which code runs after a statement, without the branches that exclude it. */
final class Reach {
  private static final Set<String> JUMPS = Set.of("return", "goto", "break", "continue");

  private Reach() {}

  /** Returns the stretches of a function's body that follow the statement which ends at a token. */
  static List<Range> from(CFile code, int end, Range body) {
    List<Range> stretches = new ArrayList<>();
    int at = end;
    while (code.is(code.parent(at), "(")) {
      stretches.add(new Range(at, code.partner(code.parent(at))));
      at = code.next(code.parent(at));
    }
    at = code.is(at, ";") ? at + 1 : at;
    while (at < body.end()) {
      at = pastElse(code, at);
      int block = code.is(at, "}") ? code.partner(at) : code.parent(at);
      int close = block < body.start() ? body.end() : code.partner(block);
      int stop = at;
      while (stop < close && !isJump(code, stop)) {
        stop = code.next(stop);
      }
      boolean jumps = stop < close;
      stretches.add(new Range(at, jumps ? code.statement(stop).end() : close));
      boolean leavesSwitch =
          code.is(stop, "break") && code.is(code.partner(block - 1) - 1, "switch");
      if ((jumps && !leavesSwitch) || close < at) {
        break;
      }
      at = close + 1;
    }
    return stretches;
  }

  /** Returns whether a token begins a jump that no {@code if} of its own guards. */
  private static boolean isJump(CFile code, int at) {
    return JUMPS.contains(code.text(at)) && !code.is(at - 1, ")") && !code.is(at - 1, "else");
  }

  /** Returns the first token after the {@code else} branches that begin at one. */
  static int pastElse(CFile code, int start) {
    int at = start;
    while (code.is(at, "else")) {
      int end = code.statement(at + 1).end();
      at = code.is(at + 1, "{") || code.is(end, ";") ? end + 1 : end;
    }
    return at;
  }

  /** Returns whether the last statement of a block or of a branch leaves it. */
  static boolean endsWithJump(CFile code, Range block) {
    List<Range> statements = code.split(block, ";");
    return !statements.isEmpty()
        && JUMPS.contains(code.text(statements.get(statements.size() - 1).start()));
  }
}
