package dev.nlspec.c.code;

import dev.nlspec.c.source.CType;
import dev.nlspec.c.source.Declarations;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells from the value that is sent, or from where a read one goes, how far the helper's name can
 * be trusted.
 */
final class Values {
  private static final Pattern TO_WIRE =
      Pattern.compile("_*(constant_)?(hton(s|l|ll)|cpu_to_[bl]e\\d+p?|swab\\d+)");
  private static final Pattern FROM_WIRE =
      Pattern.compile("_*(ntoh(s|l|ll)|[bl]e\\d+_to_cpup?|swab\\d+)");

  private final Declarations declarations;

  private final StructSizes structs;

  Values(SourceTree tree) {
    this.declarations = new Declarations(tree);
    this.structs = new StructSizes(tree, declarations.constants());
  }

  /** Returns what a typed helper sends, given its value. */
  Shape sent(Shape named, Expression value) {
    Shape shape = named;
    if (shape.kind() != Shape.Kind.INTEGER) {
      return shape;
    }
    for (Expression step : Variables.origins(value)) {
      shape = holding(shape, typeOf(step));
      if (mayBeSwapped(named, step)
          || Variables.valuesOf(step).stream().anyMatch(one -> mayBeSwapped(named, one))) {
        return shape.widthOnly();
      }
      if (shape.sign() == Shape.Sign.UNSIGNED && step.has("-"::equals)) {
        shape = shape.with(Shape.Sign.UNKNOWN);
      }
    }
    return shape;
  }

  /**
   * Returns whether a value may be in another byte order than that of the helper which sends it.
   */
  private static boolean mayBeSwapped(Shape named, Expression value) {
    Call call = value.asCall();
    if (call == null && value.has("__force"::equals)) {
      return true;
    }
    boolean inHostOrder = call != null && FROM_WIRE.matcher(call.name()).matches();
    return named.order() == Shape.Order.HOST
        ? !inHostOrder && value.has(word -> TO_WIRE.matcher(word).matches())
        : inHostOrder;
  }

  /**
   * Returns whether the code converts a value as if it had another byte order than the helper's.
   */
  private static boolean isTakenAsSwapped(Shape named, Expression value) {
    Call receiver = value.widened().receiver();
    return receiver != null
        && (named.order() == Shape.Order.HOST ? FROM_WIRE : TO_WIRE)
            .matcher(receiver.name())
            .matches();
  }

  /** Returns what a typed helper reads, given its call. */
  Shape read(Shape named, Expression call) {
    if (named.kind() != Shape.Kind.INTEGER) {
      return named;
    }
    Expression value = call.widened();
    CFile code = value.code();
    int start = value.range().start();
    if (code.is(start - 1, ")") && !CFile.isKeyword(code.text(code.partner(start - 1) - 1))) {
      Range cast = code.inside(code.partner(start - 1));
      return code.any(cast, "__force"::equals)
          ? named.widthOnly()
          : holding(named, Declarations.named(value.file(), cast));
    }
    Expression destination = value.destination();
    Shape held = destination == null ? named : holding(named, typeOf(destination));
    boolean swapped =
        isTakenAsSwapped(held, value)
            || Variables.usesOfValue(value).stream().anyMatch(use -> isTakenAsSwapped(held, use));
    return swapped ? held.widthOnly() : held;
  }

  /** A helper such as nla_put_u32() swaps no bytes, so the variable's type outranks its name. */
  private static Shape holding(Shape shape, @Nullable CType type) {
    if (type == null) {
      return shape;
    }
    if (shape.order() == Shape.Order.HOST && (type.isBigEndian() || type.name().contains("_le"))) {
      return shape
          .with(
              type.isBigEndian() && type.size() == shape.most()
                  ? Shape.Order.BIG
                  : Shape.Order.UNKNOWN)
          .with(Shape.Sign.UNKNOWN);
    }
    return shape.sign() == Shape.Sign.UNSIGNED && type.isSigned()
        ? shape.with(Shape.Sign.UNKNOWN)
        : shape;
  }

  /** Returns what a plain {@code nla_put} sends, given its size and the pointer to its bytes. */
  Shape bytes(Expression size, Expression pointer) {
    BigInteger length = number(size);
    if (length == null
        || length.signum() < 0
        || length.intValue() > Shape.LONGEST
        || length.bitLength() > Short.SIZE) {
      return Shape.BYTES;
    }
    Shape shape = Shape.BYTES.sized(length.intValue(), length.intValue());
    Expression data = Variables.origin(pointer);
    Range range = data.code().bare(data.range());
    CType type =
        data.code().is(range.start(), "&")
            ? typeOf(data.at(new Range(range.start() + 1, range.end())))
            : null;
    if (type == null || type.size() != shape.most()) {
      return shape;
    }
    if (type.name().equals("struct in6_addr")) {
      return Shape.IPV6;
    }
    return type.isBigEndian() ? shape.with(Shape.Order.BIG) : shape;
  }

  @Nullable BigInteger number(Expression expression) {
    Expression origin = Variables.origin(expression);
    BigInteger value = declarations.constants().valueOf(origin.file(), origin.range());
    CFile code = origin.code();
    Range range = code.bare(origin.range());
    int open = range.start() + 1;
    if (value != null || !code.is(range.start(), "sizeof") || code.next(open) != range.end()) {
      return value;
    }
    CType type =
        code.is(open + 1, "struct") && code.inside(open).size() == 2
            ? Declarations.named(origin.file(), code.inside(open))
            : declarations.typeOf(origin.file(), code.inside(open));
    return type == null ? null : structs.of(origin.file(), type);
  }

  private @Nullable CType typeOf(Expression expression) {
    CFile code = expression.code();
    Range range = code.bare(expression.range());
    boolean cast = code.is(range.start(), "(") && code.isIdentifier(code.next(range.start()));
    return range.size() == 0
        ? null
        : cast
            ? Declarations.named(expression.file(), code.inside(range.start()))
            : declarations.typeOf(expression.file(), range);
  }
}
