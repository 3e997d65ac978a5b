package dev.nlspec.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.testing.Marked;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriageTest {
  private static final String TWO_FAULTS =
      """
      attribute-sets:
        - name: dev
          attributes:
            -
              name: a
              type: nest
            -
              name: b
              type: nest
      """;
  private static final String A = "type/missing-property attribute-sets/dev/a";
  private static final String B = "type/missing-property attribute-sets/dev/b";

  @TempDir Path folder;

  private Outcome lint(String fragment, Object... options) {
    Path spec = TestFiles.write(folder.resolve("specs/demo.yaml"), Specs.complete(fragment));
    return Tool.run(
        Stream.concat(Stream.of("lint", spec, "--format", "json"), Stream.of(options)).toArray());
  }

  private void configure(String text) {
    TestFiles.write(folder.resolve(".nlspec.yaml"), text);
  }

  @Test
  void theNarrowestRuleSettingWins() {
    configure("version: 1\nrules:\n  type/*: off\n  type/missing-property: warning\n");
    assertThat(lint(TWO_FAULTS).exits(0).rulesAndPaths()).containsExactly(A, B);
    lint(TWO_FAULTS, "--fail-on", "warning").exits(1);
    lint(TWO_FAULTS, "--no-config").exits(1);
    configure("rules: {type/*: off}\n");
    assertThat(lint(TWO_FAULTS).findings()).isEmpty();
  }

  @Test
  void theCommandLineProfileWinsAndOneStrictRuleCanBeTurnedOn() {
    configure("profile: strict\n");
    assertThat(lint(TWO_FAULTS).out()).contains("strict/doc");
    assertThat(lint(TWO_FAULTS, "--profile", "default").out()).doesNotContain("strict/doc");
    configure("rules: {strict/doc: note}\n");
    assertThat(lint(TWO_FAULTS).out()).contains("strict/doc");
    configure("# nothing yet\n");
    assertThat(lint(TWO_FAULTS).rulesAndPaths()).containsExactly(A, B);
  }

  @ParameterizedTest
  @CsvSource({"demo.yaml,0", "specs/*.yaml,0", "**/specs/d*,0", "other.yaml,2", "./demo.yaml,2"})
  void filesAreIgnoredByNameOrPath(String glob, int left) {
    configure("per-file-ignores:\n  '" + glob + "': [type/missing-property]\n");
    assertThat(lint(TWO_FAULTS).findings()).hasSize(left);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "profil: strict | :1:1: unknown key 'profil'; did you mean 'profile'?",
        "rules: {style/tabs: off} | did you mean 'style/tab'?",
        "rules: {style/tab: warn} | unknown severity 'warn'",
        "rules: [style/tab] | must be a mapping",
        "version: 2 | version 1 only",
        "per-file-ignores: {'[': style/tab} | no valid pattern",
        "{profile: strict, profile: default} | given twice"
      })
  void aBadConfigurationIsRefused(String text, String cause) {
    configure(text);
    assertThat(lint("").exits(2).err()).contains(".nlspec.yaml:1:", cause);
  }

  @Test
  void aCommentCoversItsElementAndNoOther() {
    String comment = "# nlspec: ignore type/missing-property -- opaque";
    for (String text :
        List.of(
            TWO_FAULTS.replace("name: b", "name: b  " + comment),
            TWO_FAULTS.replace(
                "      -\n        name: b", "      " + comment + "\n      -\n        name: b"),
            TWO_FAULTS.replace("-\n        name: b", "- " + comment + "\n        name: b"))) {
      assertThat(lint(text).rulesAndPaths()).as(text).containsExactly(A);
    }
    assertThat(lint(TWO_FAULTS.replace("name: dev", "name: dev " + comment)).findings()).isEmpty();
    assertThat(lint(TWO_FAULTS + comment.replace("ignore", "ignore-file") + "\n").findings())
        .isEmpty();
    assertThat(
            lint(TWO_FAULTS.replace("name: b", "name: b\n        doc: '" + comment + "'"))
                .rulesAndPaths())
        .containsExactly(A, B);
  }

  @Test
  void aSuppressionIsUnusedOnlyIfItsRuleRan() {
    assertThat(
            lint("# nlspec: ignore-file strict/doc, config/unknown-symbol -- later\n").findings())
        .isEmpty();
    assertThat(lint("# nlspec: ignore-file strict/doc -- later\n", "--profile", "strict").out())
        .contains("suppress/unused");
  }

  @Test
  void theExamplesOfTheSuppressionRulesHold() {
    for (RuleInfo rule : Suppressions.rules()) {
      Marked bad = Marked.parse(rule.bad(), rule.id());
      JsonNode finding =
          lint(bad.text()).findings().stream()
              .filter(f -> f.path("rule").asText().equals(rule.id()))
              .findFirst()
              .orElseThrow();
      assertThat(bad.expected().get(0))
          .startsWith(
              rule.id()
                  + " "
                  + (finding.path("line").asInt() - 1)
                  + ":"
                  + finding.path("column").asInt()
                  + "-");
      assertThat(lint(rule.good()).findings()).isEmpty();
    }
  }

  @Test
  void aBaselineSurvivesMovedLinesAndShowsWhatIsNew() {
    Path baseline = folder.resolve("baseline.json");
    lint(TWO_FAULTS, "--write-baseline", baseline).exits(0);
    Outcome later =
        lint("\n\n" + TWO_FAULTS + "      - {name: c, type: nest}\n", "--baseline", baseline)
            .exits(1);
    assertThat(later.rulesAndPaths()).containsExactly("type/missing-property attribute-sets/dev/c");
    assertThat(later.err()).contains("2 more in the baseline");
  }

  @Test
  void writingABaselineKeepsTheEntriesOfOtherSpecs() {
    Path baseline = folder.resolve("baseline.json");
    Path other = TestFiles.write(folder.resolve("other.yaml"), Specs.complete(TWO_FAULTS));
    Tool.run("lint", other, "--write-baseline", baseline).exits(0);
    lint(TWO_FAULTS, "--write-baseline", baseline);
    lint("", "--write-baseline", baseline);
    Tool.run("lint", other, "--baseline", baseline).exits(0);
    lint(TWO_FAULTS, "--baseline", baseline).exits(1);
    assertThat(lint("", "--write-baseline", other).exits(2).err()).contains("not valid JSON");
  }

  @Test
  void aBaselineOfVersionOneOpens() {
    String text =
        """
        {"version": 1, "baseline": [{"file": "moved/demo.yaml", "rule": "type/missing-property", "path": "attribute-sets/dev/a", "count": 1}]}
        """;
    assertThat(
            lint(TWO_FAULTS, "--baseline", TestFiles.write(folder.resolve("b.json"), text))
                .rulesAndPaths())
        .containsExactly(B);
    assertThat(
            lint(
                    "",
                    "--baseline",
                    TestFiles.write(folder.resolve("b.json"), text.replace("1,", "2,")))
                .exits(2)
                .err())
        .contains("version 2");
  }
}
