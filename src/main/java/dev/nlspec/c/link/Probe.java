package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Subprocess;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Has the compiler put the values of expressions into an object file, and reads them from there.
 */
final class Probe {
  private static final String MARK = "nlspec-probe:";
  private static final int MARK_BYTES = 16;
  private static final int TEXT_BYTES = 1024;
  private static final int MOST_ATTEMPTS = 30;
  private static final Pattern BLAMED = Pattern.compile("probe-(\\d{1,9}):\\d");

  private Probe() {}

  /** Returns the values of those integer expressions that the compiler accepts. */
  static Map<String, BigInteger> numbers(
      CCompiler compiler, String prelude, Collection<String> expressions) {
    // The 'or' refuses pointers and fractions, which a cast would let through.
    return evaluate(
        compiler,
        prelude,
        expressions,
        "struct { unsigned long long value, negative; }",
        2 * Long.BYTES,
        expression -> "{ (" + expression + ") | 0, (" + expression + ") < 0 }",
        slot ->
            slot.getLong(Long.BYTES) == 0
                ? new BigInteger(Long.toUnsignedString(slot.getLong(0)))
                : BigInteger.valueOf(slot.getLong(0)));
  }

  /** Returns the values of those macros that are strings, and short enough for a slot. */
  static Map<String, String> strings(
      CCompiler compiler, String prelude, Collection<String> macros) {
    Map<String, String> values =
        evaluate(
            compiler,
            prelude,
            macros,
            "struct { char text[" + TEXT_BYTES + "]; }",
            TEXT_BYTES,
            macro -> "{ \"\" " + macro + " }",
            slot -> UTF_8.decode(slot).toString().replaceFirst("(?s)\0.*", ""));
    values.values().removeIf(text -> text.getBytes(UTF_8).length >= TEXT_BYTES);
    return values;
  }

  private static <T> Map<String, T> evaluate(
      CCompiler compiler,
      String prelude,
      Collection<String> wanted,
      String type,
      int size,
      UnaryOperator<String> initialiser,
      Function<ByteBuffer, T> reader) {
    List<String> expressions = new ArrayList<>(new LinkedHashSet<>(wanted));
    Map<String, T> values = new HashMap<>();
    for (int attempt = 0; attempt < MOST_ATTEMPTS && !expressions.isEmpty(); attempt++) {
      StringBuilder source =
          new StringBuilder(
              prelude
                  + "typedef "
                  + type
                  + " nlspec_slot;\nconst struct { char mark["
                  + MARK_BYTES
                  + "]; unsigned long long one; nlspec_slot slots["
                  + expressions.size()
                  + "]; } nlspec_probe = { \""
                  + MARK
                  + "\", 1, {\n");
      for (int i = 0; i < expressions.size(); i++) {
        source
            .append("#line 1 \"probe-")
            .append(i)
            .append("\"\n")
            .append(initialiser.apply(expressions.get(i)))
            .append(",\n");
      }
      Subprocess result =
          compiler.compile(
              source + "} };\n", object -> values.putAll(read(object, expressions, size, reader)));
      if (result.succeeded()) {
        break;
      }
      Set<String> refused = new HashSet<>();
      BLAMED
          .matcher(result.err())
          .results()
          .map(blamed -> Integer.parseInt(blamed.group(1)))
          .filter(index -> index < expressions.size())
          .forEach(index -> refused.add(expressions.get(index)));
      if (!expressions.removeAll(refused)) {
        throw new Failure(
            "the C compiler cannot build an object file: " + CCompiler.firstError(result));
      }
    }
    return values;
  }

  private static <T> Map<String, T> read(
      byte[] object, List<String> expressions, int size, Function<ByteBuffer, T> reader) {
    int mark = new String(object, ISO_8859_1).indexOf(MARK + "\0");
    int first = mark + MARK_BYTES + Long.BYTES;
    if (mark < 0 || first + (long) size * expressions.size() > object.length) {
      throw new Failure("the C compiler's output is not an object file with plain data");
    }
    ByteOrder order =
        object[mark + MARK_BYTES] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    Map<String, T> values = new HashMap<>();
    for (int i = 0; i < expressions.size(); i++) {
      values.put(
          expressions.get(i),
          reader.apply(ByteBuffer.wrap(object).slice(first + i * size, size).order(order)));
    }
    return values;
  }
}
