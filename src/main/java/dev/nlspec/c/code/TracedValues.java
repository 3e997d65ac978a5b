package dev.nlspec.c.code;

import dev.nlspec.c.code.Held.Plain;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the expressions of one traced function, and keeps its variables. */
final class TracedValues {
  private static final Pattern ERRNO = Pattern.compile("E[A-Z0-9]+");

  /** The usual names of a variable that holds an error code. */
  private static final Set<String> STATUS = Set.of("err", "error", "ret", "rc", "rv");

  /** The usual names of an array of parsed attributes. */
  static final Set<String> TABLES = Set.of("tb", "attrs", "nla");

  private static final Set<String> CHANGES = Set.of("|=", "&=", "+=", "-=", "++", "--");
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "%", "^", "|", "&", "<<", ">>");
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", ">", "<=", ">=");

  /** The variables by their names; null where the code cannot be reached. */
  @Nullable Map<String, Held> variables = new HashMap<>();

  private final Trial trial;
  private final SourceFile file;
  private final CFile code;
  private final TracedCalls calls;

  TracedValues(Trial trial, SourceFile file, int depth) {
    this.trial = trial;
    this.file = file;
    this.code = file.code();
    this.calls = new TracedCalls(trial, file, this, depth);
  }

  void set(String name, Held value) {
    if (variables != null && !name.isEmpty()) {
      variables.put(name, value);
    }
  }

  @Nullable Map<String, Held> copy() {
    return variables == null ? null : new HashMap<>(variables);
  }

  /** Returns the variables where two paths join. A null stands for a path that is never taken. */
  static @Nullable Map<String, Held> either(
      @Nullable Map<String, Held> one, @Nullable Map<String, Held> other) {
    if (one == null || other == null) {
      return one == null ? (other == null ? null : new HashMap<>(other)) : new HashMap<>(one);
    }
    Map<String, Held> both = new HashMap<>();
    one.forEach(
        (name, value) ->
            both.put(name, Held.either(value, other.getOrDefault(name, Plain.UNKNOWN))));
    other.keySet().forEach(name -> both.putIfAbsent(name, Plain.UNKNOWN));
    return both;
  }

  /** Forgets the variables that some code may change. */
  void forget(Range range) {
    for (int i = range.start(); variables != null && i < range.end(); i++) {
      boolean changes =
          code.is(i + 1, "=")
              || CHANGES.contains(code.text(i + 1))
              || (OPERATORS.contains(code.text(i + 1)) && code.is(i + 2, "="))
              || List.of("&", "++", "--").contains(code.text(i - 1));
      if (changes && variables.get(code.text(i)) instanceof Plain plain && plain != Plain.REQUEST) {
        set(code.text(i), Plain.UNKNOWN);
      }
      if (code.is(i + 1, "=")) {
        variables.computeIfPresent(code.text(i), (name, old) -> Plain.UNKNOWN);
      }
    }
  }

  @Nullable Boolean test(Range range) {
    return range.size() <= 0 ? null : trial.test(of(range), file, range.start());
  }

  /**
   * Takes it that a condition holds: after {@code if (err)} or {@code if (err < 0)}, it is an
   * error.
   */
  void assume(Range condition) {
    Range test = code.bare(condition);
    String name = code.text(test.start());
    if (test.size() == 1
        ? STATUS.contains(name)
        : test.size() == 3 && code.is(test.start() + 1, "<") && code.is(test.start() + 2, "0")) {
      set(name, Plain.ERROR);
    }
  }

  Held of(Range whole) {
    if (variables == null || whole.size() <= 0 || !trial.enter()) {
      return Plain.UNKNOWN;
    }
    Held value = compound(code.bare(whole));
    trial.leave();
    return value;
  }

  private int first(Range range, Predicate<String> wanted) {
    for (int i = range.start(); i < range.end(); i = code.next(i)) {
      if (wanted.test(code.text(i))) {
        return i;
      }
    }
    return -1;
  }

  private Held compound(Range range) {
    int at = first(range, word -> word.equals("=") || word.equals("?") || CHANGES.contains(word));
    if (at >= 0 && !code.is(at, "?")) {
      return assignment(range, at);
    }
    if (at >= 0) {
      Boolean truth = test(new Range(range.start(), at));
      List<Range> arms = code.split(new Range(at + 1, range.end()), ":");
      if (arms.size() != 2) {
        forget(range);
        return Plain.UNKNOWN;
      }
      Held value =
          truth != null
              ? of(arms.get(truth ? 0 : 1))
              : Held.either(of(arms.get(0)), of(arms.get(1)));
      forget(range);
      return value;
    }
    for (String operator : List.of("||", "&&")) {
      if (first(range, operator::equals) >= 0) {
        return chain(code.split(range, operator), operator.equals("||"));
      }
    }
    at = first(range, COMPARISONS::contains);
    return at >= 0 ? comparison(range, at) : unary(range);
  }

  private Held assignment(Range range, int at) {
    Held value = of(new Range(at + 1, range.end()));
    boolean plain = code.is(at, "=") && !OPERATORS.contains(code.text(at - 1));
    if (!plain) {
      forget(range);
      return Plain.UNKNOWN;
    }
    if (code.isIdentifier(at - 1)
        && !code.is(at - 2, "->")
        && !code.is(at - 2, ".")
        && !(code.is(range.start(), "*") && range.start() == at - 2)) {
      set(code.text(at - 1), value);
    }
    return value;
  }

  /**
   * Evaluates the operands of || or &amp;&amp;, up to the first whose truth is {@code decisive}.
   */
  private Held chain(List<Range> parts, boolean decisive) {
    boolean open = false;
    for (Range part : parts) {
      Boolean truth = test(part);
      if (open) {
        forget(part);
      }
      if (truth != null && truth == decisive) {
        return Held.of(decisive);
      }
      open |= truth == null;
    }
    return open ? Plain.UNKNOWN : Held.of(!decisive);
  }

  private Held comparison(Range range, int at) {
    Held left = of(new Range(range.start(), at));
    Held right = of(new Range(at + 1, range.end()));
    Boolean truth = right == Plain.ZERO ? trial.test(left, file, at) : null;
    if (truth == null) {
      return left instanceof Held.Swayed ? left : Plain.UNKNOWN;
    }
    return switch (code.text(at)) {
      case "==" -> Held.of(!truth);
      case "!=" -> Held.of(truth);
      case "<" -> left == Plain.NOT_ZERO ? Plain.UNKNOWN : Held.of(truth);
      case ">=" -> left == Plain.NOT_ZERO ? Plain.UNKNOWN : Held.of(!truth);
      default -> Plain.UNKNOWN;
    };
  }

  private Held unary(Range range) {
    int start = range.start();
    Range rest = new Range(start + 1, range.end());
    if (range.size() == 2 && code.is(start, "-") && ERRNO.matcher(code.text(start + 1)).matches()) {
      trial.exits++;
      return Plain.ERROR;
    }
    int operator =
        first(
            rest.size() > 0 ? new Range(code.next(start), range.end()) : rest, OPERATORS::contains);
    if (operator >= 0) {
      of(new Range(start, operator));
      of(new Range(operator + 1, range.end()));
      return Plain.UNKNOWN;
    }
    if (code.is(start, "!")) {
      Boolean truth = test(rest);
      return truth == null ? Plain.UNKNOWN : Held.of(!truth);
    }
    if (code.is(start, "&")) {
      Held target = of(rest);
      return target == Plain.REQUEST || target instanceof Held.Name ? target : Plain.UNKNOWN;
    }
    return postfix(range);
  }

  private Held postfix(Range range) {
    Held value = word(range.start());
    for (int i = code.next(range.start()); i < range.end(); i = code.next(i)) {
      if (code.is(i, "(")) {
        value = calls.of(value, i);
      } else if (code.is(i, "[")) {
        value = element(value, of(code.inside(i)), TABLES.contains(code.text(i - 1)));
      } else if (code.is(i, "->") || code.is(i, ".")) {
        i++;
        value = member(value, code.text(i));
      } else {
        return Plain.UNKNOWN;
      }
    }
    return value;
  }

  private Held word(int at) {
    String word = code.text(at);
    return switch (word) {
      case "0", "NULL", "false" -> Plain.ZERO;
      case "true", "1" -> Plain.NOT_ZERO;
      case "(" -> of(code.inside(at));
      default ->
          variables != null && code.isIdentifier(at)
              ? variables.getOrDefault(word, new Held.Name(file, word))
              : Plain.UNKNOWN;
    };
  }

  /** Evaluates {@code array[index]}; {@code isTable} says that the array is named like a table. */
  Held element(Held array, Held index, boolean isTable) {
    if (array instanceof Held.Table table
        && index instanceof Held.Name id
        && Character.isUpperCase(id.name().charAt(0))) {
      return new Held.Slot(Stream.concat(table.path().stream(), Stream.of(id.name())).toList());
    }
    if (isTable || array instanceof Held.Table) {
      return new Held.Swayed(List.of());
    }
    if (index instanceof Held.Name id
        && id.name().equals(trial.command)
        && data(array) instanceof Held.Data data) {
      CFile other = data.file().code();
      for (int at : other.find(id.name(), data.body())) {
        if (other.is(at - 1, "[") && other.is(at + 2, "=")) {
          return initial(data, new Range(at + 3, Expression.endOfValue(other, at + 3)));
        }
      }
    }
    return Plain.UNKNOWN;
  }

  private Held member(Held struct, String name) {
    if (struct == Plain.REQUEST) {
      return switch (name) {
        case "attrs" -> new Held.Table(List.of());
        case "info", "genlhdr", "nlh", "nlhdr" -> struct;
        case "cmd" -> new Held.Name(file, trial.command);
        default -> Plain.UNKNOWN;
      };
    }
    if (struct instanceof Held.Data data) {
      Map<String, Range> members = HandlerTables.Initialiser.of(data.file(), data.body()).members();
      Range value = members.get(name);
      return value != null ? initial(data, value) : members.isEmpty() ? Plain.UNKNOWN : Plain.ZERO;
    }
    return Plain.UNKNOWN;
  }

  /** Evaluates one part of a constant's initialiser. */
  private Held initial(Held.Data owner, Range range) {
    Held value = new TracedValues(trial, owner.file(), TracedCalls.DEEPEST).of(range);
    if (value instanceof Held.Name name
        && !trial
            .tree
            .linked(name.file(), name.name(), each -> each.kind() == CDefinition.Kind.FUNCTION)
            .isEmpty()) {
      return new Held.Pointer(name);
    }
    return owner.file().code().is(range.start(), "&") ? data(value) : value;
  }

  /** Returns the initialiser of the constant that a value names, if there is just one. */
  private Held data(Held value) {
    List<Defined> found =
        value instanceof Held.Name name
            ? trial.tree.linked(
                name.file(), name.name(), each -> each.kind() == CDefinition.Kind.VARIABLE)
            : List.of();
    return found.size() == 1
            && found.get(0).code().any(found.get(0).definition().head(), "const"::equals)
        ? new Held.Data(found.get(0).file(), found.get(0).definition().body())
        : Plain.UNKNOWN;
  }
}
