package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the numbers that checks and lengths give by name. */
final class Limits {
  private static final String LESS_ONE = " - 1";

  private final Map<String, Constant> constants = new HashMap<>();

  Limits(List<Mapping> definitions) {
    for (Mapping item : definitions) {
      String name = item.text("name");
      if (name != null && "const".equals(item.text("type"))) {
        Constant constant = new Constant(name, item);
        constants.put(name, constant);
        // A limit may also give the name with its prefix: generated C writes that in capitals,
        // which is the constant's C name.
        constants.putIfAbsent(item.text("name-prefix", "") + name, constant);
      }
    }
  }

  Checks checks(Mapping attribute) {
    Mapping checks = attribute.mapping("checks");
    return new Checks(
        checks,
        limit(checks, "min"),
        limit(checks, "max"),
        limit(checks, "min-len"),
        limit(checks, "max-len"),
        limit(checks, "exact-len"));
  }

  @Nullable Limit limit(Mapping owner, String key) {
    Scalar written = owner.scalar(key);
    if (written == null) {
      return null;
    }
    if (written.integer() != null) {
      return new Limit(written, "", false, null, written.integer());
    }
    String text = written.text();
    boolean lessOne = text.endsWith(LESS_ONE);
    String symbol = lessOne ? text.substring(0, text.length() - LESS_ONE.length()) : text;
    Constant constant = constants.get(symbol);
    if (constant == null) {
      constant = constants.get(symbol.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    BigInteger value = constant == null ? typeLimit(symbol) : constant.number();
    return new Limit(
        written,
        symbol,
        lessOne,
        constant,
        value != null && lessOne ? value.subtract(BigInteger.ONE) : value);
  }

  private static @Nullable BigInteger typeLimit(String symbol) {
    if (!symbol.endsWith("-min") && !symbol.endsWith("-max")) {
      return null;
    }
    Type type = Type.named(symbol.substring(0, symbol.lastIndexOf('-')));
    if (!type.isInteger() || type.isVariableWidth()) {
      return null;
    }
    return symbol.endsWith("-min") ? type.min() : type.max();
  }
}
