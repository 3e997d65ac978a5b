package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hostile sizes and failing file systems, against the real process in a heap of 256 MB. */
class LimitsIT {
  private static final Path LAUNCHER = Path.of("nlspec-doc").toAbsolutePath();
  private static final Map<String, String> SMALL_HEAP = Map.of("NLSPEC_JAVA_OPTS", "-Xmx256m");

  @TempDir Path folder;

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String attributes(int count, String rest) {
    return "attribute-sets:\n  - name: s\n    attributes:\n"
        + lines(count, i -> "      - {name: a" + i + ", " + rest + "}");
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        Arguments.of("limit of 4 MiB", "# padding\n".repeat(420_000)),
        Arguments.of(
            "limit of 200000 keys and values",
            "a0: &a0 [x]\n"
                + lines(
                    40,
                    i ->
                        "a"
                            + (i + 1)
                            + ": &a"
                            + (i + 1)
                            + " ["
                            + ("*a" + i + ", ").repeat(9)
                            + "]")),
        Arguments.of(
            "limit of 16 MiB of text",
            "a: &a " + "x".repeat(1 << 20) + "\nb: [" + "*a, ".repeat(100) + "]\n"),
        Arguments.of("is recursive", "a: &a [*a]\n"),
        Arguments.of("limit of 64 levels", "a: " + "[".repeat(10_000) + "]".repeat(10_000) + "\n"),
        Arguments.of("limit of 64 levels", "a:\n" + "- ".repeat(10_000) + "x\n"),
        Arguments.of(
            "limit of 64 levels",
            "a0: &a0 x\n" + lines(900, i -> "a" + (i + 1) + ": &a" + (i + 1) + " [*a" + i + "]")),
        Arguments.of("limit of 1000 keys", lines(1001, i -> "k" + i + ": 1")),
        Arguments.of("limit of 200 digits", "version: " + "9".repeat(100_000) + "\n"),
        Arguments.of("limit on findings", attributes(25_000, "tpye: u32, doc: 1")),
        Arguments.of("limit on findings", attributes(12_000, "type: u32, enum: gone")),
        Arguments.of(
            "18446744073709551617 is too large",
            attributes(1, "type: u32, value: 18446744073709551617")),
        Arguments.of("4294967296", attributes(1, "type: u32, checks: {max: 4294967296}")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void aSpecPastALimitIsAFinding(String cause, String fragment) {
    TestFiles.write(folder.resolve("demo.yaml"), Specs.complete(fragment));
    Outcome outcome =
        Outcome.of(folder, SMALL_HEAP, LAUNCHER, "lint", "demo.yaml", "--format", "gcc").exits(1);
    assertThat(
            outcome
                .out()
                .lines()
                .filter(line -> line.contains(cause) && line.contains(": error: ")))
        .hasSize(1);
    assertThat(outcome.out().lines().count()).isLessThanOrEqualTo(10_001);
    assertThat(outcome.err()).startsWith("1 spec: ").hasLineCount(1);
  }

  @Test
  void anUnreadableFileIsNamed() throws IOException {
    Files.setPosixFilePermissions(
        TestFiles.write(folder.resolve("demo.yaml"), Specs.complete("")), Set.of());
    List<Object> command = new ArrayList<>(List.of(LAUNCHER, "lint", "demo.yaml"));
    if (Files.isReadable(folder.resolve("demo.yaml"))) {
      // Root reads everything, unless it gives that up.
      command.addAll(
          0, List.of(Needs.program("setpriv"), "--bounding-set=-dac_override,-dac_read_search"));
    }
    assertThat(Outcome.of(folder, command.toArray()).exits(2).err())
        .isEqualTo("nlspec-doc: demo.yaml: cannot read: permission denied\n");
  }

  @ParameterizedTest
  @CsvSource({
    "full,demo.yaml,lint demo.yaml --fix",
    "kill,demo.yaml,lint demo.yaml --fix",
    "full,demo.h,regen",
    "kill,demo.h,regen",
    "full,known.json,lint demo.yaml --write-baseline known.json",
    "kill,known.json,lint demo.yaml --write-baseline known.json"
  })
  void aWriteThatStopsHalfWayLeavesTheOldFile(String accident, String name, String words)
      throws IOException {
    Path library = folder.resolve("accident.so");
    Outcome.of(
            folder,
            Needs.program("cc"),
            "-shared",
            "-fPIC",
            "-o",
            library,
            Path.of("src/test/resources/accident.c").toAbsolutePath())
        .exits(0);
    Path tree = Files.createDirectory(folder.resolve("tree")).toRealPath();
    TestFiles.write(tree.resolve("demo.yaml"), Specs.complete("doc: Trailing. \n"));
    TestFiles.write(
        tree.resolve("demo.h"), "/* stale */\n/*\tdemo.yaml */\n/* YNL-GEN uapi header */\n");
    TestFiles.write(tree.resolve("known.json"), "{\"version\": 1, \"baseline\": []}");
    String before = TestFiles.read(tree.resolve(name));
    Object[] command = Stream.concat(Stream.of(LAUNCHER), Stream.of(words.split(" "))).toArray();

    Outcome outcome =
        Outcome.of(
            tree,
            Map.of(
                "LD_PRELOAD",
                library.toString(),
                "ACCIDENT",
                accident,
                "ACCIDENT_IN",
                tree.toString()),
            command);
    assertThat(TestFiles.read(tree.resolve(name))).isEqualTo(before);
    if (accident.equals("full")) {
      assertThat(outcome.exits(2).err()).contains(name + ": cannot write: no space left on device");
      assertThat(TestFiles.below(tree)).hasSize(3);
    } else {
      outcome.exits(128 + 9);
    }

    Outcome.of(tree, command).exits(0);
    assertThat(TestFiles.read(tree.resolve(name))).isNotEqualTo(before);
  }
}
