package dev.nlspec.c.code;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows values through the local variables and the parameters of functions. */
final class Variables {
  private static final Set<String> CHANGES = Set.of("=", "+=", "-=", "|=", "&=", "++", "--");
  private static final Set<String> OPERATORS = Set.of("*", "/", "%", "^", "<<", ">>");

  /** Bounds the way back through variables that are assigned to each other. */
  private static final int MOST_STEPS = 8;

  private Variables() {}

  /** Returns what an expression stands for: a caller's argument, or a variable's only value. */
  static Expression origin(Expression expression) {
    List<Expression> steps = origins(expression);
    return steps.get(steps.size() - 1);
  }

  /** Returns an expression and each step of the way back to its {@link #origin}. */
  static List<Expression> origins(Expression expression) {
    List<Expression> steps = new ArrayList<>();
    for (Expression step = expression;
        step != null && steps.size() < MOST_STEPS;
        step = source(step)) {
      steps.add(step);
    }
    return steps;
  }

  private static @Nullable Expression source(Expression expression) {
    CDefinition function = expression.identifier().isEmpty() ? null : expression.owner();
    if (function == null) {
      return null;
    }
    List<Integer> changes = changes(expression);
    int parameter = function.parameters().indexOf(expression.identifier());
    if (parameter >= 0) {
      return changes.isEmpty() && expression.caller() != null
          ? expression.caller().argument(parameter)
          : null;
    }
    return changes.size() == 1 ? assignedAt(expression, changes.get(0)) : null;
  }

  /** Returns every value that a function assigns to a variable. */
  static List<Expression> valuesOf(Expression variable) {
    return changes(variable).stream()
        .map(at -> assignedAt(variable, at))
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<Integer> changes(Expression variable) {
    String name = variable.identifier();
    CDefinition function = name.isEmpty() ? null : variable.owner();
    CFile code = variable.code();
    return function == null || !function.isCallable()
        ? List.of()
        : code.find(name, function.body()).stream().filter(at -> isChange(code, at)).toList();
  }

  /** Returns the right side, if the name at a token is the left side of a plain assignment. */
  private static @Nullable Expression assignedAt(Expression near, int name) {
    CFile code = near.code();
    return code.is(name + 1, "=")
        ? near.at(new Range(name + 2, Expression.endOfValue(code, name + 2)))
        : null;
  }

  /** Returns whether the variable at a token may get a new value there. */
  private static boolean isChange(CFile code, int at) {
    boolean through = code.is(at - 1, "*") && !code.isIdentifier(at - 2) && !code.is(at - 2, ",");
    boolean loop =
        code.is(at - 1, "(") && code.text(at - 2).contains("for_each") && code.is(at + 1, ",");
    boolean lent = code.is(at - 1, "&") && (code.is(at + 1, ",") || code.is(at + 1, ")"));
    // The lexer leaves the rarer assignments, such as "*=" and "<<=", as two tokens.
    boolean assigned =
        CHANGES.contains(code.text(at + 1))
            || (OPERATORS.contains(code.text(at + 1)) && code.is(at + 2, "="));
    return (assigned && !through) || code.is(at - 1, "++") || code.is(at - 1, "--") || loop || lent;
  }

  /** Returns the uses of a variable in a range, up to where it gets another value. */
  static List<Expression> uses(Expression near, String name, Range range) {
    List<Expression> uses = new ArrayList<>();
    CFile code = near.code();
    for (int at : code.find(name, range)) {
      if (isChange(code, at)) {
        // The old value still serves to work out the new one.
        Expression value = assignedAt(near, at);
        if (value != null) {
          code.find(name, value.range()).forEach(old -> uses.add(near.at(Range.of(old))));
        }
        break;
      }
      uses.add(near.at(Range.of(at)));
    }
    return uses;
  }

  /**
   * Returns the uses of the local variable that a value is assigned to, while it has that value.
   */
  static List<Expression> usesOfValue(Expression value) {
    Expression variable = value.destination();
    CDefinition function = value.owner();
    if (variable == null
        || variable.identifier().isEmpty()
        || function == null
        || !function.isCallable()) {
      return List.of();
    }
    CFile code = value.code();
    boolean through =
        variable.before(1).equals("*")
            && !Tokens.isIdentifier(variable.before(2))
            && !variable.before(2).equals(",");
    List<Expression> uses = new ArrayList<>();
    for (Range stretch :
        through ? List.<Range>of() : Reach.from(code, value.range().end(), function.body())) {
      uses.addAll(uses(value, variable.identifier(), stretch));
      if (code.find(variable.identifier(), stretch).stream().anyMatch(at -> isChange(code, at))) {
        break;
      }
    }
    return uses;
  }
}
