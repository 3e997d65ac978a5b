package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.Json;
import dev.nlspec.testing.JavaSignatures;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds what each release in ../shared/released offered and wrote. */
class ReleasedTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Needs.shared("released"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  private static List<String> lines(Path file) {
    List<String> lines = TestFiles.read(file).lines().toList();
    assertThat(lines).as(file.toString()).isNotEmpty();
    return lines;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyFlagIsAcceptedByItsCommand(Path release) {
    Map<String, CommandLine> commands = Main.commandLine().getSubcommands();
    assertThat(lines(release.resolve("flags.txt")))
        .allSatisfy(
            line -> {
              String[] words = line.split(" ");
              assertThat(commands).containsKey(words[0]);
              assertThat(commands.get(words[0]).getCommandSpec().optionsMap().keySet())
                  .contains(words[1]);
            });
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyRuleIsInTheCatalog(Path release) {
    assertThat(Tool.run("explain").exits(0).out().lines().map(line -> line.strip().split(" ")[0]))
        .containsAll(lines(release.resolve("rules.txt")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyJavaSignatureExists(Path release) {
    assertThat(JavaSignatures.missing(lines(release.resolve("java.txt"))))
        .as("released signatures that are gone or changed")
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theConfigurationAndTheSuppressionLeaveTwoErrors(Path release) {
    Outcome outcome = lint(release, "--format", "json").exits(1);
    assertThat(outcome.findings())
        .extracting(finding -> finding.path("severity").asText())
        .containsExactly("error", "error");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theBaselineHidesThemAndIsWrittenAgainWhole(Path release, @TempDir Path folder) {
    Path copy = TestFiles.copy(release, folder);
    Path stored = copy.resolve("baseline.json");
    lint(copy, "--baseline", stored, "--fail-on", "note").exits(0);
    Path again = copy.resolve("again.json");
    lint(copy, "--write-baseline", again).exits(0);
    assertHolds(again, stored);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theSnapshotIsWrittenAgainWhole(Path release, @TempDir Path folder) {
    Path stored = release.resolve("snapshot.json");
    Path again = folder.resolve("again.json");
    Tool.run("snapshot", "--snapshot", stored, "-o", again).exits(0);
    assertHolds(again, stored);
  }

  private static Outcome lint(Path release, Object... options) {
    return Tool.run(
        Stream.concat(Stream.of("lint", release.resolve("specs")), Stream.of(options)).toArray());
  }

  /** Asserts that a JSON file has every value of a stored one. It may have more. */
  private static void assertHolds(Path written, Path stored) {
    assertThat(lost("", json(stored), json(written))).as("values lost from %s", stored).isEmpty();
  }

  private static JsonNode json(Path file) {
    return Json.parse(file.toString(), TestFiles.read(file).getBytes(UTF_8));
  }

  private static Stream<String> lost(String path, JsonNode stored, JsonNode written) {
    if (stored.isObject() && written.isObject()) {
      return stored.properties().stream()
          .flatMap(e -> lost(path + "/" + e.getKey(), e.getValue(), written.path(e.getKey())));
    }
    if (stored.isArray() && written.isArray()) {
      return IntStream.range(0, stored.size())
          .boxed()
          .flatMap(i -> lost(path + "/" + i, stored.get(i), written.path(i)));
    }
    return stored.equals(written) ? Stream.empty() : Stream.of(path);
  }
}
