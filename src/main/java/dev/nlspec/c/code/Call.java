package dev.nlspec.c.code;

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

  String name() {
    return whole.code().text(whole.range().start());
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
