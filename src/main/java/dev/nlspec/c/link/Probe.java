package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.text.CLimits;
import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Subprocess;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Has the compiler put the values of expressions into an object file, and reads them from there.
 *
 * @param prelude the C text that declares what they use
 * @param numbers integer expressions
 * @param strings macros that should be strings
 */
record Probe(String prelude, List<String> numbers, List<String> strings) {
  private static final String MARK = "nlspec-probe:";
  private static final int MARK_BYTES = 16;
  private static final int NUMBER_BYTES = 2 * Long.BYTES;
  private static final int TEXT_BYTES = 1024;
  private static final int OBJECT_MEBIBYTES = 16;
  private static final int MOST_ATTEMPTS = 30;

  /** A full disk or a crash. Its message names the expression that the compiler had reached. */
  private static final Pattern MISHAP = Pattern.compile("(fatal|internal compiler) error: ");

  private static final Pattern BLAMED = Pattern.compile("probe-(\\d{1,9}):\\d");

  /**
   * The values that the compiler gave. Expressions that it refused and very long strings have none.
   *
   * @param built whether an object file was built, which shows that the prelude compiles
   * @param error the compiler's error, if no expression is to blame for it
   * @param isLasting whether another run would give the same; see {@link Verdict#isLasting}
   */
  record Values(
      Map<String, BigInteger> numbers,
      Map<String, String> strings,
      boolean built,
      @Nullable String error,
      boolean isLasting) {
    static Values none(@Nullable String error) {
      return new Values(Map.of(), Map.of(), false, error, new Verdict(error).isLasting());
    }
  }

  /** Stores values. */
  static final class Packing implements Codec<Values> {
    @Override
    public void write(Values values, Packer out) {
      out.list(
          values.numbers.entrySet(),
          each -> out.text(each.getKey()).bytes(each.getValue().toByteArray()));
      out.list(values.strings.entrySet(), each -> out.text(each.getKey()).text(each.getValue()));
      out.flag(values.built).optional(values.error);
    }

    @Override
    public Values read(Unpacker in) {
      Map<String, BigInteger> numbers = new HashMap<>();
      for (int left = in.number(); left > 0; left--) {
        numbers.put(in.text(), new BigInteger(in.bytes()));
      }
      Map<String, String> strings = new HashMap<>();
      for (int left = in.number(); left > 0; left--) {
        strings.put(in.text(), in.text());
      }
      return new Values(numbers, strings, in.flag(), in.optional(), true);
    }
  }

  Probe {
    numbers = List.copyOf(new LinkedHashSet<>(numbers));
    strings = List.copyOf(new LinkedHashSet<>(strings));
  }

  /** Runs the compiler, and again without the expressions that it refuses. */
  Values run(CCompiler compiler) {
    Probe probe = this;
    String mishap = null;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && probe.size() > 0; attempt++) {
      Path object = compiler.newObjectFile();
      Subprocess result = compiler.compile(probe.source(), object);
      if (result.succeeded()) {
        byte[] bytes = InputFiles.read(object, OBJECT_MEBIBYTES << 20);
        return bytes.length > OBJECT_MEBIBYTES << 20
            ? Values.none("the file " + CLimits.largerThan(OBJECT_MEBIBYTES))
            : probe.read(bytes, mishap == null);
      }
      String error = compiler.errorOf(result);
      Probe rest = probe.withoutBlamed(result.err());
      if (rest.size() == probe.size()) {
        return Values.none(error);
      }
      mishap = MISHAP.matcher(error).find() ? error : mishap;
      probe = rest;
    }
    return Values.none(mishap);
  }

  private int size() {
    return numbers.size() + strings.size();
  }

  /** Returns the C text to compile. Each array has a spare slot, since C has no empty arrays. */
  private String source() {
    // If the prelude ends inside a declaration, this assertion makes that an error.
    StringBuilder source = new StringBuilder(prelude).append("_Static_assert(1, \"\");\n");
    source.append("const struct { char mark[").append(MARK_BYTES);
    source.append("]; unsigned long long one; struct { unsigned long long value, negative; }");
    source.append(" nlspec_numbers[").append(numbers.size() + 1);
    source.append("]; struct { char text[").append(TEXT_BYTES);
    source.append("]; } nlspec_strings[").append(strings.size() + 1);
    source.append("]; } nlspec_probe = { \"" + MARK + "\", 1, {\n");
    int index = 0;
    for (String number : numbers) {
      // The 'or' refuses pointers and fractions, which a cast would let through.
      slot(source, index++).append('(').append(number).append(") | 0, (");
      source.append(number).append(") < 0 },\n");
    }
    source.append("{ 0 } }, {\n");
    for (String string : strings) {
      slot(source, index++).append("\"\" ").append(string).append(" },\n");
    }
    return source.append("{ \"\" } } };\n").toString();
  }

  /** Opens an initialiser under a file name of its own, by which an error blames it. */
  private static StringBuilder slot(StringBuilder source, int index) {
    return source.append("#line 1 \"probe-").append(index).append("\"\n{ ");
  }

  private Probe withoutBlamed(String errors) {
    Set<Integer> blamed = new HashSet<>();
    for (Matcher match = BLAMED.matcher(errors); match.find(); ) {
      blamed.add(Integer.parseInt(match.group(1)));
    }
    return new Probe(
        prelude, without(numbers, 0, blamed), without(strings, numbers.size(), blamed));
  }

  private static List<String> without(List<String> all, int firstIndex, Set<Integer> blamed) {
    return IntStream.range(0, all.size())
        .filter(i -> !blamed.contains(firstIndex + i))
        .mapToObj(all::get)
        .toList();
  }

  private Values read(byte[] object, boolean isLasting) {
    String bytes = new String(object, ISO_8859_1);
    int mark = bytes.indexOf(MARK + "\0");
    int at = mark + MARK_BYTES + Long.BYTES;
    long length = (numbers.size() + 1L) * NUMBER_BYTES + (long) strings.size() * TEXT_BYTES;
    if (mark < 0 || at + length > object.length) {
      throw new Failure("the C compiler's output is not an object file with plain data");
    }
    ByteBuffer data =
        ByteBuffer.wrap(object)
            .order(object[mark + MARK_BYTES] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    Map<String, BigInteger> integers = new HashMap<>();
    for (String number : numbers) {
      long value = data.getLong(at);
      boolean isHuge = value < 0 && data.getLong(at + Long.BYTES) == 0;
      integers.put(
          number,
          isHuge ? new BigInteger(Long.toUnsignedString(value)) : BigInteger.valueOf(value));
      at += NUMBER_BYTES;
    }
    at += NUMBER_BYTES;
    Map<String, String> texts = new HashMap<>();
    for (String string : strings) {
      int end = bytes.indexOf(0, at);
      if (end >= 0 && end < at + TEXT_BYTES) {
        texts.put(string, new String(object, at, end - at, UTF_8));
      }
      at += TEXT_BYTES;
    }
    return new Values(integers, texts, true, null, isLasting);
  }
}
