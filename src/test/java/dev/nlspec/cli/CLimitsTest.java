package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** C input past its limits, against a process with a heap of 256 MB. */
class CLimitsTest {
  private static final String USE = "nla_put_u32(skb, DEMO_A_INDEX, 1);\n";
  private static final String FUNCTION = "void f(void) { " + USE + "}\n";

  @TempDir Path root;

  @BeforeEach
  void plant() {
    DemoFiles.copyTo(root);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static Arguments row(String words, Supplier<String> text) {
    return Arguments.of(words, text);
  }

  private static List<String> command(String only) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx256m",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName(),
        "check",
        "--only",
        only,
        "--no-cache",
        "--format",
        "gcc");
  }

  private Outcome check(String only) {
    return Outcome.of(root, command(only).toArray());
  }

  @Test
  @Timeout(300)
  void theCompilerEndsWithTheCommand() throws Exception {
    Outcome.of(root, Needs.program("mkfifo"), "include/uapi/pipe.h").exits(0);
    TestFiles.write(root.resolve(DemoFiles.HEADER), "#include <pipe.h>\n");
    Process tool = new ProcessBuilder(command("header")).directory(root.toFile()).start();
    // This opens once the compiler reads the pipe, which then waits for more.
    try (var pipe = Files.newOutputStream(root.resolve("include/uapi/pipe.h"))) {
      assertThat(tool.descendants()).isNotEmpty();
      tool.destroy();
      tool.waitFor();
      assertThatIOException()
          .isThrownBy(
              () -> {
                for (int i = 0; i < 64; i++) {
                  pipe.write(new byte[1 << 20]);
                }
              });
    }
  }

  static Stream<Arguments> code() {
    return Stream.of(
        row("1000000 tokens", () -> ";".repeat(15 << 20) + FUNCTION),
        row("64 levels of brackets on line 3", () -> FUNCTION + "(".repeat(65) + ")".repeat(65)),
        row(
            "50000 tokens in the definition on line 1",
            () -> "void f(void) {" + "a = b;".repeat(13_000) + USE + "}"),
        row(
            "50000 tokens in the definition on line 3",
            () -> FUNCTION + "enum {" + lines(30_000, i -> "E" + i + ",") + "};"),
        row("1000 uses of DEMO_A_INDEX", () -> "void f(void) {" + USE.repeat(1001) + "}"),
        row("1000 definitions of f", () -> FUNCTION.repeat(30_000)),
        row(
            "1000 uses of DEMO_A_",
            () ->
                "#define P(x) "
                    + "nla_put_u8(s, DEMO_A_##x, 1);".repeat(900)
                    + "\nvoid f(void) {"
                    + "P(INDEX);".repeat(5000)
                    + "}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void code(String words, Supplier<String> text) {
    TestFiles.write(root.resolve("net/big.c"), text.get());
    assertPassedOver("big.c has more than the limit of " + words);
  }

  private void assertPassedOver(String words) {
    assertThat(check("code").exits(1).out())
        .containsOnlyOnce(words + ", so it was passed over")
        .contains("[code/byte-order]");
  }

  @Test
  void headersThatOnlyTheCodeIncludes() {
    Outcome.of(root, Needs.program("mkfifo"), "net/pipe.h").exits(0);
    TestFiles.write(root.resolve("net/registers.h"), "#define R 1\n".repeat(100_000));
    TestFiles.write(
        root.resolve("net/a.c"), "#include \"pipe.h\"\n#include \"registers.h\"\n" + FUNCTION);
    assertThat(check("code").exits(1).out())
        .contains(
            "pipe.h is not a regular file",
            "registers.h has no netlink code and is larger than the limit of 1 MiB");
  }

  @Test
  void manyFilesOfTokensFitTheHeap() {
    for (int i = 0; i < 20; i++) {
      TestFiles.write(root.resolve("net/big" + i + ".c"), FUNCTION + ";".repeat(990_000));
    }
    assertThat(check("code").exits(1).out())
        .contains("[code/byte-order]")
        .doesNotContain("passed over");
  }

  @Test
  void tooMuchCodeIsRefused() throws IOException {
    Path first = TestFiles.write(root.resolve("net/big.c"), FUNCTION + " ".repeat(7 << 20));
    for (int i = 0; i < 40; i++) {
      Files.createLink(root.resolve("net/big" + i + ".c"), first);
    }
    assertThat(check("code").exits(2).err()).contains("larger than the limit of 128 MiB");
  }

  static Stream<Arguments> header() {
    return Stream.of(
        row("demo.h is larger than the limit of 4 MiB", () -> "/* padding */\n".repeat(310_000)),
        row("limit of 1000000 tokens", () -> doubling(20, "1,") + "int z[] = { B20 };\n"),
        row(
            "limit of 200000 names",
            () -> "enum {\n" + lines(200_001, i -> "Z" + i + ",") + "};\n"),
        row("limit of 64 levels of brackets", () -> "struct a { int b; ".repeat(100_000)),
        row(
            "the compiler wrote more than the limit of 16 MiB",
            () -> doubling(30, "x".repeat(4000)) + "B30\n"));
  }

  private static String doubling(int times, String text) {
    return "#define B0 "
        + text
        + "\n"
        + lines(times, i -> "#define B" + (i + 1) + " B" + i + " B" + i);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void header(String words, Supplier<String> text) {
    TestFiles.write(root.resolve(DemoFiles.HEADER), DemoFiles.read(DemoFiles.HEADER) + text.get());
    assertThat(check("header").out()).contains(words, "[header/unusable]");
  }
}
