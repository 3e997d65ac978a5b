package dev.nlspec.yaml;

import java.math.BigInteger;
import java.util.Set;
import java.util.regex.Pattern;

/** Types plain scalars by the rules of YAML 1.1, as PyYAML applies them. */
final class Yaml11 {
  private static final Set<String> TRUE =
      Set.of("yes", "Yes", "YES", "true", "True", "TRUE", "on", "On", "ON");
  private static final Set<String> FALSE =
      Set.of("no", "No", "NO", "false", "False", "FALSE", "off", "Off", "OFF");
  private static final Set<String> NULL = Set.of("", "~", "null", "Null", "NULL");
  private static final Pattern INTEGER =
      Pattern.compile(
          "[-+]?(?:0b_*[01][01_]*|0x_*\\p{XDigit}[\\p{XDigit}_]*|0[0-7_]*|[1-9][\\d_]*(?::[0-5]?\\d)*+)");
  private static final Pattern FLOAT =
      Pattern.compile(
          "(?:[-+]?\\d[\\d_]*\\.[\\d_]*|\\.\\d[\\d_]*)(?:[eE][-+]\\d+)?"
              + "|[-+]?\\d[\\d_]*(?::[0-5]?\\d)++\\.[\\d_]*"
              + "|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)");
  private static final Pattern TIMESTAMP =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d|\\d{4}-\\d\\d?-\\d\\d?(?:[Tt]|[ \\t]+)\\d\\d?:\\d\\d:\\d\\d"
              + "(?:\\.\\d*)?(?:[ \\t]*(?:Z|[-+]\\d\\d?(?::\\d\\d)?))?");

  private Yaml11() {}

  static Scalar.Kind kindOf(String text) {
    if (text.length() <= "false".length()) {
      if (NULL.contains(text)) {
        return Scalar.Kind.NULL;
      }
      if (TRUE.contains(text) || FALSE.contains(text)) {
        return Scalar.Kind.BOOLEAN;
      }
    }
    if (text.charAt(0) > '9') {
      return Scalar.Kind.STRING;
    }
    if (INTEGER.matcher(text).matches()) {
      return Scalar.Kind.INTEGER;
    }
    if (FLOAT.matcher(text).matches()) {
      return Scalar.Kind.FLOAT;
    }
    return TIMESTAMP.matcher(text).matches() ? Scalar.Kind.TIMESTAMP : Scalar.Kind.STRING;
  }

  static boolean isTrue(String text) {
    return TRUE.contains(text);
  }

  static BigInteger integer(String text) {
    boolean negative = text.startsWith("-");
    String digits = text.substring(negative || text.startsWith("+") ? 1 : 0).replace("_", "");
    BigInteger value = BigInteger.ZERO;
    if (digits.startsWith("0x") || digits.startsWith("0b")) {
      value = new BigInteger(digits.substring(2), digits.startsWith("0x") ? 16 : 2);
    } else if (digits.startsWith("0")) {
      value = new BigInteger(digits, 8);
    } else {
      for (String part : digits.split(":", -1)) {
        value = value.multiply(BigInteger.valueOf(60)).add(new BigInteger(part));
      }
    }
    return negative ? value.negate() : value;
  }

  /** Returns a float's value, or NaN for the forms that no spec can use as a number. */
  static double floating(String text) {
    try {
      return Double.parseDouble(text.replace("_", ""));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
