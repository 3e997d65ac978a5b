package dev.nlspec.c.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the facts that snippets of C give about the symbol X. In the files of
 * src/test/resources/code, "== " begins a case, "-- " begins another file of it, and "//= " gives
 * the facts of its line. A line without that mark must have none.
 */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CodeReaderTest {
  private static final String HEADER = "include/uapi/linux/demo.h";
  private static final String CODE = "net/demo.c";

  /** Both are as large as the limits on a function allow. */
  private static final int DEEP = CLimits.FUNCTION_TOKENS / 10;

  private static final int NESTED = CLimits.DEPTH - 2;

  @TempDir Path tree;

  static Stream<Arguments> snippets() {
    return Stream.of("sent", "read", "accepted", "wrappers", "places")
        .map(name -> TestFiles.read(Path.of("src/test/resources/code", name + ".txt")))
        .flatMap(text -> Stream.of(text.split("(?m)^== ")).skip(1))
        .map(text -> Arguments.of((Object[]) text.split("\n", 2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void snippetsGiveTheirMarkedFacts(String title, String snippet) {
    assertMarked("X", snippet);
  }

  @Test
  void pastedNamesCountWhereTheMacroIsCalled() {
    assertMarked(
        "STAT_RX",
        """
        #define PUT(name, v) nla_put_u32(skb, STAT_ ## name, v)
        #define PUT_AS(name, type) nla_put_##type(skb, STAT_##name, 0)
        #define PUT_MORE(name) nla_put_u8(skb, STAT_ ## name ## _MORE, 0)
        void f(void) {
          PUT(RX, 1); //= sent u32 host
          PUT(TX, RX);
          PUT_AS(RX, s16); //= sent s16 host
          PUT_MORE(RX);
        }
        #undef PUT
        void g(void) { PUT(RX, 1); }
        """);
  }

  static Stream<Arguments> extremes() {
    String chain =
        IntStream.range(0, DEEP)
            .mapToObj(i -> "a" + (i + 1) + " = a" + i + ";")
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of(
            "parentheses",
            "nla_put_u8(skb, " + "(".repeat(NESTED) + "X" + ")".repeat(NESTED) + ", v);"),
        Arguments.of(
            "blocks", "{".repeat(NESTED) + "a = tb[X];" + "}".repeat(NESTED) + "nla_get_u8(a);"),
        Arguments.of("choices", "nla_put_u8(skb, " + "c ? Y : ".repeat(DEEP) + "X, v);"),
        Arguments.of("else-ifs", "if (c) a = tb[X];" + " else if (c) g();".repeat(DEEP)),
        Arguments.of("variables", "a0 = tb[X];" + chain),
        Arguments.of("ids", "a0 = X;" + chain),
        Arguments.of("pointers", "nla_put_u8(skb, X, " + "*".repeat(DEEP) + "p);"),
        Arguments.of("sums", "nla_put(skb, X, " + "1 + ".repeat(DEEP) + "1, p);"),
        Arguments.of(
            "searches", "nla_find_nested(".repeat(NESTED) + "n" + ", X)".repeat(NESTED) + ";"),
        Arguments.of("circular variables", "a = b; b = a; nla_put(skb, X, a, b);"),
        Arguments.of(
            "circular constants", "\n#define A B\n#define B (A + A)\nnla_put(skb, X, A, p);"),
        Arguments.of("circular sizes", "u8 a[sizeof(a)]; nla_put(skb, X, sizeof(a), a);"),
        Arguments.of(
            "circular policies", "\n#define NLA_P NLA_P\nstruct nla_policy p[] = {[X] = NLA_P};"),
        Arguments.of("branching wrappers", "\n#define W(id) " + "W(id); ".repeat(200) + "\nW(X);"),
        Arguments.of(
            "missing arguments",
            "nla_put(skb, X); nla_put_u8(skb, X); nla_parse_nested(a, b, tb[X]);"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("extremes")
  void extremeCodeDoesNotKeepTheNextFunctionFromBeingRead(String title, String body) {
    TestFiles.write(
        tree.resolve(CODE),
        "void f(void) { " + body + " }\nvoid g(void) { nla_put_flag(skb, X); }\n");
    assertThat(factsOf("X"))
        .filteredOn(fact -> fact.owner().equals("g"))
        .extracting(CodeReaderTest::describe)
        .containsExactly("sent a flag");
  }

  private void assertMarked(String symbol, String snippet) {
    TestFiles.write(tree.resolve(HEADER), "enum { UNSPEC, " + symbol + " };\n");
    List<String> expected = new ArrayList<>();
    for (String file : (CODE + "\n" + snippet).split("(?m)^-- ")) {
      List<String> lines = file.lines().toList();
      StringBuilder text = new StringBuilder();
      for (int line = 1; line < lines.size(); line++) {
        String[] parts = lines.get(line).split(" //= ", -1);
        text.append(parts[0]).append('\n');
        if (parts.length > 1) {
          expected.add(lines.get(0) + ":" + line + " " + parts[1]);
        }
      }
      TestFiles.write(tree.resolve(lines.get(0)), text.toString());
    }
    assertThat(
            factsOf(symbol).stream()
                .map(
                    fact ->
                        tree.relativize(fact.file().path())
                            + ":"
                            + fact.line()
                            + " "
                            + describe(fact))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private List<Fact> factsOf(String symbol) {
    return new CodeReader(new SourceTree(tree, List.of(), List.of()))
        .factsOf(
            symbol,
            tree.resolve(HEADER),
            unread -> {
              throw new AssertionError(unread);
            });
  }

  private static String describe(Fact fact) {
    StringBuilder words = new StringBuilder(fact.role().word()).append(describe(fact.shape()));
    if (!fact.members().isEmpty()) {
      words.append(" of ").append(String.join(" ", fact.members()));
    }
    for (PolicyEntry.Part part : PolicyEntry.Part.values()) {
      if (fact.entry() != null && fact.entry().limit(part).isKnown()) {
        words.append(
            ", " + part.name().toLowerCase(Locale.ROOT) + " " + fact.entry().limit(part).number());
      }
    }
    return words.toString();
  }

  /** Writes an unknown sign as "?", and leaves an unknown byte order out. */
  private static String describe(Shape shape) {
    if (shape.kind() != Shape.Kind.INTEGER || shape.address() != Shape.Address.UNKNOWN) {
      return shape.kind() == Shape.Kind.UNKNOWN ? "" : " " + shape.words();
    }
    String type = shape.type().word();
    return " "
        + (shape.sign() == Shape.Sign.UNKNOWN ? "?" + type.substring(1) : type)
        + (shape.order() == Shape.Order.UNKNOWN
            ? ""
            : " " + shape.order().name().toLowerCase(Locale.ROOT));
  }
}
