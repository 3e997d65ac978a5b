package dev.nlspec.c.source;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out integer constant expressions from the macros and enums in sight. Internal. */
public final class Constants {
  /** Bounds the work on macros that refer to each other. */
  private static final int MOST_STEPS = 300;

  private static final int MOST_BITS = 64;

  /** The binary operators, from the loosest to the tightest. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("|"), List.of("&"), List.of("<<", ">>"), List.of("+", "-"), List.of("*", "/"));

  private static final Pattern NUMBER =
      Pattern.compile("(0[xX]\\p{XDigit}{1,16}|0[0-7]{0,22}|[1-9]\\d{0,19})[uUlL]*");
  private static final Pattern LIMIT = Pattern.compile("([US](?:8|16|32|64))_(MIN|MAX)");

  private final SourceTree tree;
  private final Declarations declarations;

  Constants(SourceTree tree, Declarations declarations) {
    this.tree = tree;
    this.declarations = declarations;
  }

  /** Returns the value of an expression, or null if it cannot be told for sure. */
  public @Nullable BigInteger valueOf(SourceFile file, Range expression) {
    return new Evaluation(file, true).of(file, expression);
  }

  /**
   * Returns the length of an array. It leaves the sizes of variables open, as they may lead back to
   * it.
   */
  @Nullable BigInteger lengthOf(SourceFile file, Range expression) {
    return new Evaluation(file, false).of(file, expression);
  }

  /** One evaluation, with its budget. */
  private final class Evaluation {
    private final SourceFile origin;
    private final boolean sizesVariables;
    private int steps;

    Evaluation(SourceFile origin, boolean sizesVariables) {
      this.sizesVariables = sizesVariables;
      this.origin = origin;
    }

    @Nullable BigInteger of(SourceFile file, Range expression) {
      CFile code = file.code();
      Range range = code.bare(expression);
      if (range.size() == 0 || ++steps > MOST_STEPS) {
        return null;
      }
      for (List<String> level : range.size() > 2 ? OPERATORS : List.<List<String>>of()) {
        int last = -1;
        for (int i = range.start(); i < range.end(); i = code.next(i)) {
          boolean afterValue =
              i > range.start()
                  && (code.is(i - 1, ")") || Tokens.isWordByte(code.text(i - 1).charAt(0)));
          last = afterValue && level.contains(code.text(i)) ? i : last;
        }
        if (last >= 0) {
          BigInteger left = of(file, new Range(range.start(), last));
          BigInteger right = left == null ? null : of(file, new Range(last + 1, range.end()));
          return left == null || right == null ? null : apply(code.text(last), left, right);
        }
      }
      return operand(file, range);
    }

    private @Nullable BigInteger operand(SourceFile file, Range range) {
      CFile code = file.code();
      String word = code.text(range.start());
      if (word.equals("-")) {
        BigInteger value = of(file, new Range(range.start() + 1, range.end()));
        return value == null ? null : value.negate();
      }
      if (code.partner(range.start() + 1) == range.end() - 1 && code.is(range.start() + 1, "(")) {
        return call(file, word, range.start() + 1);
      }
      Matcher number = NUMBER.matcher(word);
      if (range.size() == 1 && number.matches()) {
        String digits = number.group(1).toLowerCase(Locale.ROOT);
        return digits.startsWith("0x")
            ? new BigInteger(digits.substring(2), 16)
            : new BigInteger(digits, digits.startsWith("0") ? 8 : 10);
      }
      return range.size() == 1 && isConstantName(word) ? named(file, word) : null;
    }

    private @Nullable BigInteger call(SourceFile file, String name, int open) {
      CFile code = file.code();
      if (name.equals("sizeof")) {
        CType type = sizesVariables ? declarations.typeOf(file, code.inside(open)) : null;
        boolean words = !code.any(code.inside(open), token -> !Tokens.isIdentifier(token));
        long size =
            type != null
                ? type.size()
                : words ? Declarations.named(file, code.inside(open)).size() : 0;
        return size == 0 ? null : BigInteger.valueOf(size);
      }
      List<Range> arguments = code.items(open);
      BigInteger first = arguments.isEmpty() ? null : of(file, arguments.get(0));
      BigInteger bit = first == null ? null : apply("<<", BigInteger.ONE, first);
      if (bit != null && name.matches("BIT(_ULL)?|_BITULL?")) {
        return bit;
      }
      BigInteger low =
          name.matches("GENMASK(_ULL)?") && arguments.size() == 2
              ? of(file, arguments.get(1))
              : null;
      BigInteger lowBit = low == null ? null : apply("<<", BigInteger.ONE, low);
      return bit == null || lowBit == null ? null : bit.shiftLeft(1).subtract(lowBit);
    }

    /** Under different conditions a name may have different values, and then it has none here. */
    private @Nullable BigInteger named(SourceFile file, String name) {
      Matcher limit = LIMIT.matcher(name);
      if (limit.matches()) {
        Type type = Type.named(limit.group(1).toLowerCase(Locale.ROOT));
        return limit.group(2).equals("MIN") ? type.min() : type.max();
      }
      Predicate<CDefinition> constant =
          definition ->
              definition.kind() == CDefinition.Kind.CONSTANT
                  || definition.kind() == CDefinition.Kind.ENUMERATOR;
      List<Defined> found = tree.declared(file, name, constant);
      Set<@Nullable BigInteger> values = new HashSet<>();
      for (Defined defined : found.isEmpty() ? tree.declared(origin, name, constant) : found) {
        CDefinition definition = defined.definition();
        if (definition.kind() == CDefinition.Kind.ENUMERATOR) {
          values.add(enumerator(defined));
        } else if (!defined.code().identifier(definition.body()).equals(name)) {
          values.add(of(defined.file(), definition.body()));
        }
      }
      return values.size() == 1 ? values.iterator().next() : null;
    }

    /** Counts on from the last explicit value. A condition on the way leaves the count open. */
    private @Nullable BigInteger enumerator(Defined defined) {
      CFile code = defined.code();
      Range body = defined.definition().body();
      List<Range> items = code.split(body, ",");
      int count = 0;
      for (int i = items.size() - 1; i >= 0; i--) {
        Range item = items.get(i);
        if (item.start() > defined.definition().at()) {
          continue;
        }
        boolean explicit = code.is(item.start() + 1, "=");
        if (explicit || i == 0) {
          BigInteger base =
              explicit
                  ? of(defined.file(), new Range(item.start() + 2, item.end()))
                  : BigInteger.ZERO;
          boolean conditional =
              code.any(new Range(item.start(), defined.definition().at()), "endif"::equals);
          return base == null || conditional ? null : base.add(BigInteger.valueOf(count));
        }
        count++;
      }
      return null;
    }
  }

  /** A name in small letters is a variable, and no search of the headers would find it. */
  private static boolean isConstantName(String word) {
    return Tokens.isIdentifier(word) && word.equals(word.toUpperCase(Locale.ROOT));
  }

  private static @Nullable BigInteger apply(String operator, BigInteger left, BigInteger right) {
    boolean shift = right.signum() >= 0 && right.compareTo(BigInteger.valueOf(MOST_BITS)) <= 0;
    BigInteger result =
        switch (operator) {
          case "|" -> left.or(right);
          case "&" -> left.and(right);
          case "<<" -> shift ? left.shiftLeft(right.intValue()) : null;
          case ">>" -> shift ? left.shiftRight(right.intValue()) : null;
          case "+" -> left.add(right);
          case "-" -> left.subtract(right);
          case "*" -> left.multiply(right);
          default -> right.signum() == 0 ? null : left.divide(right);
        };
    return result == null || result.bitLength() > MOST_BITS + 1 ? null : result;
  }
}
