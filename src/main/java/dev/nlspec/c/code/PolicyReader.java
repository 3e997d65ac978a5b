package dev.nlspec.c.code;

import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.model.Type;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyLimit;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the lines of hand-written {@code nla_policy} tables. */
final class PolicyReader {
  /**
   * One line of a table.
   *
   * @param members the symbols of the policy that it applies inside a nest
   */
  record Line(PolicyEntry entry, List<String> members) {
    Shape shape() {
      NlaType type = entry.type();
      Type plain = type.specType();
      if (plain.isInteger()) {
        // Unsigned types are used for any value of that width.
        Shape shape =
            Shape.integer(plain).with(type.isBigEndian() ? Shape.Order.BIG : Shape.Order.UNKNOWN);
        return plain.isSigned() ? shape : shape.with(Shape.Sign.UNKNOWN);
      }
      return switch (type) {
        case FLAG -> Shape.FLAG;
        case STRING, NUL_STRING -> Shape.STRING;
        case NESTED, NESTED_ARRAY -> Shape.NEST;
        case BITFIELD32 -> Shape.BITFIELD;
        case BINARY, UNSPEC ->
            Shape.BYTES.sized(
                length(entry.minLength(), 0), length(entry.maxLength(), Shape.LONGEST));
        default -> Shape.UNKNOWN;
      };
    }

    private static int length(PolicyLimit limit, int otherwise) {
      return limit.isKnown()
              && limit.number().signum() >= 0
              && limit.number().bitLength() <= Short.SIZE
          ? limit.number().intValue()
          : otherwise;
    }
  }

  private static final int ETHERNET_ADDRESS_BYTES = 6;

  /** How many macros of the code's own may stand between a line and its policy. */
  private static final int MACRO_DEPTH = 4;

  private final SourceTree tree;
  private final Values values;

  PolicyReader(SourceTree tree, Values values) {
    this.tree = tree;
    this.values = values;
  }

  /** Returns the line {@code [SYMBOL] = ...} that a symbol begins, if it is one of a policy. */
  @Nullable Line lineAt(Expression symbol) {
    boolean designator =
        symbol.before(1).equals("[") && symbol.after(1).equals("]") && symbol.after(2).equals("=");
    CDefinition owner = symbol.owner();
    if (!designator || owner == null || !isTable(symbol, owner)) {
      return null;
    }
    int start = symbol.range().end() + 2;
    return value(symbol.at(new Range(start, Expression.endOfValue(symbol.code(), start))), 0);
  }

  /** A table may also stand in a function, and some of its lines in a macro. */
  private static boolean isTable(Expression symbol, CDefinition owner) {
    CFile code = symbol.code();
    int close = symbol.range().end();
    if (owner.kind() == CDefinition.Kind.VARIABLE) {
      return code.any(owner.head(), "nla_policy"::equals);
    }
    return code.any(
        new Range(close, Expression.endOfValue(code, close + 1)), word -> word.startsWith("NLA_"));
  }

  private @Nullable Line value(Expression value, int depth) {
    CFile code = value.code();
    int start = value.range().start();
    if (code.is(start, "{")) {
      return initialiser(value, start);
    }
    String name = code.text(start);
    Call call = value.asCall();
    if (name.startsWith("NLA_POLICY_") || name.startsWith("_NLA_POLICY_")) {
      Line line =
          standard(
              name.substring(name.indexOf("POLICY_") + "POLICY_".length()),
              call == null ? new Call(value, List.of()) : call);
      if (line != null) {
        return line;
      }
    }
    List<Defined> macros =
        tree.linked(
            value.file(),
            name,
            found ->
                found.kind()
                    == (call == null ? CDefinition.Kind.CONSTANT : CDefinition.Kind.MACRO));
    return macros.size() == 1 && depth < MACRO_DEPTH
        ? value(
            new Expression(macros.get(0).file(), macros.get(0).definition().body(), call),
            depth + 1)
        : null;
  }

  private @Nullable Line standard(String form, Call call) {
    PolicyEntry typed = PolicyEntry.of(typeOf(call.argument(0)));
    PolicyEntry binary = PolicyEntry.of(NlaType.BINARY);
    PolicyLimit none = PolicyLimit.NONE;
    if (form.startsWith("NESTED")) {
      return new Line(
          PolicyEntry.of(form.equals("NESTED") ? NlaType.NESTED : NlaType.NESTED_ARRAY),
          symbolsOf(call.argument(call.arguments().size() - 1)));
    }
    PolicyLimit ethernet = PolicyLimit.of(ETHERNET_ADDRESS_BYTES);
    PolicyEntry entry =
        switch (form) {
          case "RANGE" -> typed.withRange(limit(call.argument(1)), limit(call.argument(2)));
          case "MIN" -> typed.withRange(limit(call.argument(1)), none);
          case "MAX" -> typed.withRange(none, limit(call.argument(1)));
          case "FULL_RANGE", "FULL_RANGE_SIGNED" -> fullRange(typed, call.argument(1));
          case "MASK" -> typed.with(PolicyEntry.Part.MASK, limit(call.argument(1)));
          case "BITFIELD32" ->
              PolicyEntry.of(NlaType.BITFIELD32)
                  .with(PolicyEntry.Part.MASK, limit(call.argument(0)));
          case "VALIDATE_FN" ->
              (call.arguments().size() > 2 ? typed.withLen(limit(call.argument(2))) : typed)
                  .withValidator();
          case "EXACT_LEN" -> binary.withRange(limit(call.argument(0)), limit(call.argument(0)));
          case "EXACT_LEN_WARN" -> binary.withRange(limit(call.argument(0)), PolicyLimit.HIDDEN);
          case "MIN_LEN" -> binary.withRange(limit(call.argument(0)), none);
          case "MAX_LEN" -> binary.withRange(none, limit(call.argument(0)));
          case "ETH_ADDR" -> binary.withRange(ethernet, ethernet);
          case "ETH_ADDR_COMPAT" -> binary.withRange(ethernet, PolicyLimit.HIDDEN);
          default -> null;
        };
    return entry == null ? null : new Line(entry, List.of());
  }

  private @Nullable Line initialiser(Expression near, int open) {
    Map<String, Expression> fields = fields(near, open, List.of("type", "validation_type", "len"));
    if (fields.keySet().equals(Set.of("strict_start_type"))) {
      return null;
    }
    Expression type = fields.get("type");
    PolicyEntry entry = PolicyEntry.of(type == null ? NlaType.UNSPEC : typeOf(type));
    Expression length = fields.get("len");
    entry = length == null ? entry : entry.withLen(limit(length));
    Expression valid = fields.get("bitfield32_valid");
    entry = valid == null ? entry : entry.with(PolicyEntry.Part.MASK, limit(valid));
    Expression nested = fields.get("nested_policy");
    Expression validation = fields.get("validation_type");
    return new Line(
        validation == null ? entry : validated(entry, validation.identifier(), fields),
        nested == null ? List.of() : symbolsOf(nested));
  }

  /**
   * The kernel heeds {@code .min} and {@code .max} only with a validation type that asks for them.
   */
  private PolicyEntry validated(
      PolicyEntry entry, String validation, Map<String, Expression> fields) {
    Expression range = fields.getOrDefault("range", fields.get("range_signed"));
    return switch (validation) {
      case "NLA_VALIDATE_NONE" -> entry;
      case "NLA_VALIDATE_RANGE" -> entry.withRange(field(fields, "min"), field(fields, "max"));
      case "NLA_VALIDATE_MIN" -> entry.withRange(field(fields, "min"), PolicyLimit.NONE);
      case "NLA_VALIDATE_MAX" -> entry.withRange(PolicyLimit.NONE, field(fields, "max"));
      case "NLA_VALIDATE_MASK" -> entry.with(PolicyEntry.Part.MASK, field(fields, "mask"));
      default -> range == null ? entry.withValidator() : fullRange(entry, range);
    };
  }

  private PolicyEntry fullRange(PolicyEntry entry, Expression pointer) {
    Expression range = variable(pointer);
    if (range == null) {
      return entry.withRange(PolicyLimit.HIDDEN, PolicyLimit.HIDDEN);
    }
    Map<String, Expression> fields =
        fields(range, range.range().start() - 1, List.of("min", "max"));
    return entry.withRange(field(fields, "min"), field(fields, "max"));
  }

  /** Returns the values of an initialiser by the names of their members. */
  private static Map<String, Expression> fields(Expression near, int open, List<String> order) {
    CFile code = near.code();
    Map<String, Expression> fields = new HashMap<>();
    List<Range> items = code.items(open);
    for (int i = 0; i < items.size(); i++) {
      Range item = items.get(i);
      if (code.is(item.start(), ".") && item.size() > 3) {
        fields.put(code.text(item.start() + 1), near.at(new Range(item.start() + 3, item.end())));
      } else if (i < order.size()) {
        fields.put(order.get(i), near.at(item));
      }
    }
    return fields;
  }

  /** Returns a member's value. One that the initialiser leaves out is zero, as in C. */
  private PolicyLimit field(Map<String, Expression> fields, String name) {
    Expression value = fields.get(name);
    return value == null ? PolicyLimit.of(0) : limit(value);
  }

  private PolicyLimit limit(Expression expression) {
    BigInteger number = values.number(expression);
    return number == null ? PolicyLimit.UNRESOLVED : PolicyLimit.of(number);
  }

  private static NlaType typeOf(Expression expression) {
    return NlaType.named(Variables.origin(expression).identifier());
  }

  /** Returns the symbols that the table which an expression names has lines for. */
  List<String> symbolsOf(Expression table) {
    Expression body = variable(table);
    if (body == null) {
      return List.of();
    }
    CFile code = body.code();
    return code.split(body.range(), ",").stream()
        .filter(
            line ->
                code.is(line.start(), "[")
                    && code.is(line.start() + 2, "]")
                    && code.isIdentifier(line.start() + 1))
        .map(line -> code.text(line.start() + 1))
        .toList();
  }

  /** Returns the initial value of the variable that an expression names or points to. */
  private @Nullable Expression variable(Expression pointer) {
    Expression origin = Variables.origin(pointer);
    Range range = origin.range();
    String name =
        origin
            .code()
            .identifier(
                origin.code().is(range.start(), "&")
                    ? new Range(range.start() + 1, range.end())
                    : range);
    CDefinition owner = name.isEmpty() ? null : origin.owner();
    if (owner == null || name.equals("NULL") || owner.parameters().contains(name)) {
      return null;
    }
    List<Defined> found =
        tree.linked(
            origin.file(), name, definition -> definition.kind() == CDefinition.Kind.VARIABLE);
    return found.size() == 1
        ? new Expression(found.get(0).file(), found.get(0).definition().body(), null)
        : null;
  }
}
