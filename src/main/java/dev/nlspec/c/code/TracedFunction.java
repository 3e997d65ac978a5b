package dev.nlspec.c.code;

import dev.nlspec.c.code.Held.Plain;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through the statements of one function along all paths that a trial's request may take. */
final class TracedFunction {
  private final Trial trial;
  private final CFile code;
  private final CDefinition function;
  private final TracedValues values;

  /**
   * The variables with which a label is jumped to. "break" and "case" are labels of the innermost
   * loop or switch.
   */
  private final Map<String, Map<String, Held>> jumps = new HashMap<>();

  private final Set<String> passed = new HashSet<>();
  private @Nullable Held result;

  TracedFunction(Trial trial, Defined defined, int depth) {
    this.trial = trial;
    this.code = defined.code();
    this.function = defined.definition();
    this.values = new TracedValues(trial, defined.file(), depth);
  }

  Held run(List<Held> arguments) {
    for (int i = 0; i < function.parameters().size(); i++) {
      values.set(
          function.parameters().get(i), i < arguments.size() ? arguments.get(i) : Plain.UNKNOWN);
    }
    block(function.body());
    // An #if chooses among statements in a way that is not followed.
    boolean varies = code.any(function.body(), Tokens.DIRECTIVE::equals) || code.fault() != null;
    trial.escaped |=
        varies
            && code.any(
                function.body(),
                word -> TracedValues.TABLES.contains(word) || word.endsWith("REQ_ATTR_CHECK"));
    return result == null || values.variables != null || varies || !jumps.isEmpty()
        ? Plain.UNKNOWN
        : result;
  }

  private void block(Range range) {
    int at = range.start();
    while (at < range.end()) {
      at = statement(at, range.end());
    }
  }

  /** Returns the token after the statement. */
  private int statement(int at, int end) {
    if (at >= end || !trial.enter()) {
      return end;
    }
    int next =
        switch (code.text(at)) {
          case "{" -> {
            block(code.inside(at));
            yield code.next(at);
          }
          case Tokens.DIRECTIVE -> code.next(at);
          case "if" -> branch(at + 1, end);
          case "for", "while", "switch" -> loop(at, code.next(at + 1), end);
          case "do" -> loop(at, at + 1, end);
          case "case", "default" -> {
            values.variables = TracedValues.either(values.variables, jumps.get("case"));
            yield until(":", at, end) + 1;
          }
          default -> other(at, end);
        };
    trial.leave();
    return next;
  }

  private int until(String token, int start, int end) {
    int at = start;
    while (at < end && !code.is(at, token)) {
      at = code.next(at);
    }
    return at;
  }

  private int other(int at, int end) {
    String word = code.text(at);
    if (code.is(at + 1, ":")) {
      passed.add(word);
      values.variables = TracedValues.either(values.variables, jumps.remove(word));
      return at + 2;
    }
    int after = code.next(at + 1);
    if (code.is(at + 1, "(")
        && !word.equals("return")
        && (code.is(after, "{") || code.isIdentifier(after))) {
      return loop(at, after, end);
    }
    int stop = until(";", at, end);
    switch (word) {
      case "return" -> leave(values.of(new Range(at + 1, stop)));
      case "goto" -> jump(code.text(at + 1));
      case "break", "continue" -> jump(word);
      default -> code.split(new Range(at, stop), ",").forEach(values::of);
    }
    return stop + 1;
  }

  private void leave(Held value) {
    if (values.variables != null) {
      trial.exits += value == Plain.ERROR ? 1 : 0;
      result = result == null ? value : Held.either(result, value);
      values.variables = null;
    }
  }

  private void jump(String label) {
    if (passed.contains(label)) {
      leave(Plain.UNKNOWN);
    } else if (values.variables != null) {
      trial.exits +=
          CFile.isKeyword(label) || label.equals("break") || label.equals("continue") ? 0 : 1;
      jumps.put(
          label, Objects.requireNonNull(TracedValues.either(values.variables, jumps.get(label))));
      values.variables = null;
    }
  }

  private int branch(int open, int end) {
    int before = trial.influences.size();
    Boolean truth = values.test(code.inside(open));
    List<List<String>> causes =
        List.copyOf(trial.influences.subList(before, trial.influences.size()));
    int exits = trial.exits;
    Map<String, Held> otherwise = Boolean.TRUE.equals(truth) ? null : values.copy();
    if (Boolean.FALSE.equals(truth)) {
      values.variables = null;
    }
    if (truth == null) {
      values.assume(code.inside(open));
    }
    int next = statement(code.next(open), end);
    Map<String, Held> then = values.variables;
    values.variables = otherwise;
    next = code.is(next, "else") ? statement(next + 1, end) : next;
    values.variables = TracedValues.either(then, values.variables);
    if (trial.exits > exits) {
      trial.suspects.addAll(causes);
    }
    return next;
  }

  /** Takes a loop or a switch. Its body is gone through once, and may also be skipped. */
  private int loop(int at, int body, int end) {
    boolean isSwitch = code.is(at, "switch");
    Range head = new Range(at, body);
    if (values.variables != null && code.text(at).matches("(nla|nlmsg)_for_each.*")) {
      trial.escaped = true;
    }
    values.forget(isSwitch ? head : new Range(at, code.statement(body).end()));
    if (!CFile.isKeyword(code.text(at))) {
      // A macro that loops may assign to any of its arguments.
      code.items(at + 1).stream()
          .map(code::identifier)
          .forEach(name -> values.set(name, Plain.UNKNOWN));
    }
    List<String> labels = List.of("break", isSwitch ? "case" : "continue");
    Map<String, Map<String, Held>> outer = new HashMap<>(jumps);
    outer.keySet().retainAll(labels);
    labels.forEach(jumps::remove);
    Map<String, Held> entry = values.copy();
    if (isSwitch && entry != null) {
      jumps.put("case", entry);
    }
    int next = statement(body, end);
    values.variables = TracedValues.either(values.variables, entry);
    for (String label : labels) {
      values.variables = TracedValues.either(values.variables, jumps.remove(label));
    }
    jumps.putAll(outer);
    return next;
  }
}
