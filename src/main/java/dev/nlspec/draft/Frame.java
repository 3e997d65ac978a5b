package dev.nlspec.draft;

import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One function on the way of a trace, with its variables. */
record Frame(Defined function, Map<String, Value> variables) {
  SourceFile file() {
    return function.file();
  }

  CFile code() {
    return function.code();
  }

  Value valueOf(Range expression) {
    return Value.of(file(), expression, variables);
  }

  static boolean isMember(CFile text, int at) {
    return text.is(at - 1, "->") || text.is(at - 1, ".");
  }

  /** Returns the call whose name is at a token. */
  Call callAt(int name) {
    return new Call(this, name, code().items(name + 1));
  }

  /** A call of a function or a macro. */
  record Call(Frame frame, int at, List<Range> arguments) {
    String name() {
      return frame.code().text(at);
    }

    /** Returns an argument, which is empty if the call has too few. */
    Range argument(int index) {
      return index >= 0 && index < arguments.size() ? arguments.get(index) : new Range(at, at);
    }

    Value value(int index) {
      return frame.valueOf(argument(index));
    }

    /** Returns the last word of an argument, as "nest" for {@code state->nest}. */
    String lastWord(int index) {
      return frame.code().text(argument(index).end() - 1);
    }

    /** Returns the last word of what the result is assigned to, or the empty string. */
    String destination() {
      return frame.code().is(at - 1, "=") ? frame.code().text(at - 2) : "";
    }

    boolean mentions(Predicate<String> word) {
      return frame.code().any(frame.code().inside(at + 1), word);
    }

    String place(Code code) {
      return code.place(frame.file(), frame.code().line(at));
    }
  }
}
