package dev.nlspec.c.code;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.List;

/**
 * A call of a function or a macro.
 *
 * @param whole the name and the arguments
 */
record Call(Expression whole, List<Range> arguments) {
  /** Returns the call whose name is at a token. */
  static Call at(Expression near, int name) {
    CFile code = near.code();
    return new Call(near.at(new Range(name, code.next(name + 1))), code.items(name + 1));
  }

  /** Returns what is called, also if a caller has passed that name in, or the end of it. */
  String name() {
    int at = whole.range().start();
    String written = whole.code().text(at);
    Call caller = whole.caller();
    CDefinition owner = caller == null ? null : whole.owner();
    if (owner == null || !owner.parameters().contains(written)) {
      return written;
    }
    String passed = Variables.origin(whole.at(Range.of(at))).identifier();
    return whole.before(1).equals("##") ? whole.before(2) + passed : passed;
  }

  /** Returns an argument, which is empty if the call has too few. */
  Expression argument(int index) {
    int end = whole.range().end();
    return whole.at(
        index >= 0 && index < arguments.size() ? arguments.get(index) : new Range(end, end));
  }

  /** Returns which argument an expression is, or -1. */
  int indexOf(Expression argument) {
    return arguments.indexOf(argument.range());
  }
}
