package dev.nlspec.lint.text;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

final class AmbiguousScalar extends Rule {
  private static final Pattern INTEGER_12 = Pattern.compile("[-+]?[0-9]+|0o[0-7]+|0x\\p{XDigit}+");
  private static final Pattern FLOAT_12 =
      Pattern.compile(
          "[-+]?(?:(?:\\.[0-9]+|[0-9]++(?:\\.[0-9]*)?)(?:[eE][-+]?[0-9]+)?|\\.(?:inf|Inf|INF))|\\.(?:nan|NaN|NAN)");

  private static final List<String> BOOLEAN_KEYS =
      List.of("multi-attr:", "enum-as-flags:", "render-max:", "max-by-define:", "unterminated-ok:");

  /** How far before a value its key is looked for. */
  private static final int KEY_REACH = 40;

  /** A longer number is not worked out, which would be slow. */
  private static final int MOST_DIGITS = 200;

  AmbiguousScalar() {
    super(
        RuleInfo.warning("yaml/ambiguous-scalar", "YAML 1.1 and 1.2 read a value differently")
            .because(
                """
                The kernel's tools read YAML 1.1, where `on` and `no` are booleans and `010` is eight. \
                The YAML libraries of most other languages read 1.2, and get text and ten.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: port, type: u32, value: «010», multi-attr: «yes»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: "on", type: u32, value: 0x10, multi-attr: true}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Scalar scalar : spec.document().scalars()) {
      String text = scalar.text();
      // Text that starts with a letter is text in both versions.
      if (!scalar.isPlain()
          || text.isEmpty()
          || (scalar.kind() == Scalar.Kind.STRING && text.charAt(0) > '9')) {
        continue;
      }
      String old = in11(scalar);
      String modern = in12(text);
      if (scalar.kind() != Scalar.Kind.NULL && !old.equals(modern)) {
        boolean literal =
            scalar.kind() == Scalar.Kind.BOOLEAN || scalar.kind() == Scalar.Kind.INTEGER;
        out.accept(
            at(
                    scalar.span(),
                    quote(text)
                        + " is "
                        + old
                        + " in YAML 1.1, which the kernel reads, and "
                        + modern
                        + " in YAML 1.2")
                .withHelp(
                    literal
                        ? "write " + old + ", or put it in quotes if it is text"
                        : "put it in quotes")
                .withFix(fix(scalar, old)));
      }
    }
  }

  private static @Nullable Fix fix(Scalar scalar, String reading) {
    return switch (scalar.kind()) {
      case STRING -> Fix.safe("put it in quotes", scalar.span(), '"' + scalar.text() + '"');
      case BOOLEAN ->
          new Fix("write " + reading, scalar.span(), reading, followsBooleanKey(scalar));
      case INTEGER -> Fix.unsafe("write " + reading, scalar.span(), reading);
      default -> null;
    };
  }

  /** Anywhere but after a key that takes a boolean, the word was meant as text. */
  private static boolean followsBooleanKey(Scalar scalar) {
    Source source = scalar.span().source();
    String before =
        source
            .span(Math.max(0, scalar.span().start() - KEY_REACH), scalar.span().start())
            .text()
            .stripTrailing();
    return BOOLEAN_KEYS.stream().anyMatch(before::endsWith);
  }

  private static String in11(Scalar scalar) {
    return switch (scalar.kind()) {
      case BOOLEAN -> String.valueOf(scalar.isTrue());
      case INTEGER -> String.valueOf(scalar.integer());
      default -> scalar.description();
    };
  }

  private static String in12(String text) {
    if (List.of("true", "True", "TRUE", "false", "False", "FALSE").contains(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    if (INTEGER_12.matcher(text).matches()) {
      int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : 10;
      return text.length() > MOST_DIGITS
          ? "a number"
          : new BigInteger(radix == 10 ? text : text.substring(2), radix).toString();
    }
    return FLOAT_12.matcher(text).matches() ? "a fractional number" : "text";
  }
}
