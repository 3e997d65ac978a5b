package dev.nlspec.yaml;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Types plain scalars by the rules of YAML 1.1, as PyYAML applies them. */
final class Yaml11 {
  static final int MAX_NUMBER_LENGTH = 200;
  private static final Set<String> TRUE =
      Set.of("yes", "Yes", "YES", "true", "True", "TRUE", "on", "On", "ON");
  private static final Set<String> FALSE =
      Set.of("no", "No", "NO", "false", "False", "FALSE", "off", "Off", "OFF");
  private static final Set<String> NULL = Set.of("", "~", "null", "Null", "NULL");
  private static final Pattern INTEGER =
      Pattern.compile("[-+]?(?:0b[01_]+|0x[\\p{XDigit}_]+|0[0-7_]*|[1-9][\\d_]*(?::[0-5]?\\d)*+)");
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
    return TRUE.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns whether PyYAML can make a value of a kind from a text. */
  static boolean canBuild(Scalar.Kind kind, String text) {
    try {
      return switch (kind) {
        case STRING, NULL -> true;
        case BOOLEAN -> isTrue(text) || FALSE.contains(text.toLowerCase(Locale.ROOT));
        // A number past the length limit is refused elsewhere, so it is not parsed here.
        case INTEGER -> text.length() > MAX_NUMBER_LENGTH || integer(text).bitLength() >= 0;
        case FLOAT ->
            !Double.isNaN(floating(text)) || text.toLowerCase(Locale.ROOT).matches("[-+]?\\.?nan");
        case TIMESTAMP -> Dates.exists(text);
      };
    } catch (NumberFormatException e) {
      return false;
    }
  }

  static BigInteger integer(String text) {
    String digits = unsigned(text);
    BigInteger value = BigInteger.ZERO;
    if (digits.startsWith("0x") || digits.startsWith("0b")) {
      value = new BigInteger(digits.substring(2).strip(), digits.startsWith("0x") ? 16 : 2);
    } else if (digits.startsWith("0")) {
      value = new BigInteger(digits.substring(digits.startsWith("0o") ? 2 : 0).strip(), 8);
    } else {
      for (String part : digits.split(":", -1)) {
        value = value.multiply(BigInteger.valueOf(60)).add(new BigInteger(part.strip()));
      }
    }
    return text.startsWith("-") ? value.negate() : value;
  }

  /** Returns a float's value, or NaN if it has none. */
  static double floating(String text) {
    String digits = unsigned(text).toLowerCase(Locale.ROOT);
    double value = 0;
    if (digits.matches("\\.?inf|infinity")) {
      value = Double.POSITIVE_INFINITY;
    } else {
      for (String part : digits.split(":", -1)) {
        if (!part.strip().matches("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?")) {
          return Double.NaN;
        }
        value = value * 60 + Double.parseDouble(part);
      }
    }
    return text.startsWith("-") ? -value : value;
  }

  /**
   * Drops the sign and underscores, and replaces the Unicode spaces that Python strips and Java
   * keeps.
   */
  private static String unsigned(String number) {
    return number
        .substring(number.startsWith("-") || number.startsWith("+") ? 1 : 0)
        .replace("_", "")
        .replace('\u00a0', ' ')
        .replace('\u0085', ' ');
  }

  /** A class of its own, so that the pattern is compiled only if a spec has a date. */
  private static final class Dates {
    private static final Pattern FIELDS =
        Pattern.compile(
            "(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:(?:[Tt]|[ \\t]+)(\\d\\d?):(\\d\\d):(\\d\\d)"
                + "(?:\\.\\d*)?(?:[ \\t]*(?:Z|[-+](\\d\\d?)(?::(\\d\\d))?))?)?\\n?");

    static boolean exists(String text) {
      Matcher date = FIELDS.matcher(text);
      if (!date.matches()) {
        return false;
      }
      int[] field = new int[date.groupCount() + 1];
      for (int i = 1; i < field.length; i++) {
        field[i] = date.group(i) == null ? 0 : Integer.parseInt(date.group(i));
      }
      try {
        return java.time.LocalDateTime.of(
                        field[1], field[2], field[3], field[4], field[5], field[6])
                    .getYear()
                > 0
            && field[7] * 60 + field[8] < 24 * 60;
      } catch (java.time.DateTimeException e) {
        return false;
      }
    }
  }
}
