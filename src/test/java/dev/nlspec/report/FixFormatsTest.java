package dev.nlspec.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FixFormatsTest {
  private static final RuleInfo RULE = RuleInfo.error("demo/count", "A number is spelt out");

  private final Source source = new Source("a.yaml", "one\ntwo\nthree\n");
  private final List<Finding> findings =
      List.of(
          RULE.at(source.span(0, 3), "spelt out")
              .withFix(
                  Fix.unsafe(
                      "count",
                      List.of(
                          new Edit(source.span(0, 3), "1"), new Edit(source.span(8, 13), "3")))));

  @Test
  void jsonHasTheWholeChangeAndEachEdit() throws Exception {
    JsonNode fix = new ObjectMapper().readTree(JsonFormat.render(findings)).at("/findings/0/fix");
    assertThat(fix.findValuesAsText("replacement")).containsExactly("1\ntwo\n3", "1", "3");
    assertThat(fix.findValuesAsText("line")).containsExactly("1", "1", "3");
    assertThat(fix.findValuesAsText("endLine")).containsExactly("3", "1", "3");
  }

  @Test
  void sarifListsEachReplacement() throws Exception {
    JsonNode replacements =
        new ObjectMapper()
            .readTree(
                SarifFormat.render(findings, new Catalog(() -> Map.of("lint", List.of(RULE)))))
            .at("/runs/0/results/0/fixes/0/artifactChanges/0/replacements");
    assertThat(replacements.findValuesAsText("text")).containsExactly("1", "3");
    assertThat(replacements.findValuesAsText("startLine")).containsExactly("1", "3");
  }
}
