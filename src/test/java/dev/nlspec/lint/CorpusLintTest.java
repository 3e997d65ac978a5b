package dev.nlspec.lint;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Scalar;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusLintTest {
  private static List<JsonNode> lint(Path specs) {
    return Tool.run("lint", specs, "--format", "json").findings().stream()
        .filter(f -> !f.path("severity").asText().equals("note"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"7.3", "6.12"})
  void everyShippedDefectIsReportedAtItsLine(String release) {
    Path corpus = Needs.corpus(release);
    List<JsonNode> findings = lint(corpus);
    List<String[]> rows =
        Needs.expected("defects.tsv", true).stream()
            .filter(row -> row[0].equals(release) && row[4].equals("spec"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Path file = corpus.resolve(row[1]);
      Set<Integer> lines = placesOf(Spec.load(file).family(), row[2], row[3]);
      assertThat(findings)
          .as(String.join(" ", row))
          .anyMatch(
              f ->
                  f.path("file").asText().equals(file.toString())
                      && lines.contains(f.path("line").asInt()));
    }
  }

  private static Set<Integer> placesOf(Family family, String container, String element) {
    Stream<Span> places;
    if (element.equals("name-prefix")) {
      places = Stream.of(family.definitions().get(container).source().keySpan(element));
    } else if (family.operations().get(container) == null) {
      places = Stream.of(family.sets().get(container).attributes().get(element).span());
    } else {
      places =
          family.operations().get(container).messages().stream()
              .flatMap(m -> m.attributes().stream())
              .filter(name -> name.text().equals(element))
              .map(Scalar::span);
    }
    return places.map(Span::line).collect(Collectors.toSet());
  }

  @Test
  void theNewestCorpusHasNoError() {
    assertThat(lint(Needs.corpus("7.3")))
        .allMatch(f -> f.path("severity").asText().equals("warning"));
  }

  @Test
  void ourOwnSpecsAreCleanAndFullyDocumented() {
    Tool.run("lint", "specs", "--fail-on", "note").exits(0);
    assertThat(Tool.run("lint", "specs", "--profile", "strict", "--format", "gcc").out())
        .doesNotContain("strict/doc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7.3", "6.12"})
  void fixingConvergesAndKeepsNumbersCommentsAndAnchors(String release, @TempDir Path folder) {
    Path original = Needs.corpus(release);
    Path copy = TestFiles.copy(original.getParent(), folder).resolve("specs");
    assertThat(Tool.run("lint", copy, "--fix").err()).doesNotContain("fixed 0 ");
    assertThat(Tool.run("lint", copy, "--fix", "--diff").out()).isEmpty();
    assertThat(lint(copy)).noneMatch(f -> f.path("fix").path("safe").asBoolean());
    assertThat(Tool.run("show", copy, "--format", "tsv").out())
        .isEqualTo(Tool.run("show", original, "--format", "tsv").out());
    for (Path file : SpecPaths.in(original)) {
      assertThat(marks(copy.resolve(file.getFileName()))).isEqualTo(marks(file));
    }
  }

  private static List<String> marks(Path file) {
    return Pattern.compile("#.*\\S|[&*][\\w-]+")
        .matcher(TestFiles.read(file))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
