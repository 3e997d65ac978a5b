package dev.nlspec.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class FormatsTest {
  private static final String HOSTILE = "<b>&%0A\\n::error::x\\e]]> @me [a](b)";

  @TempDir Path folder;
  private Path spec;

  @BeforeEach
  void writeSpec() {
    spec =
        TestFiles.write(
            folder.resolve("a, b#c.yaml"),
            Specs.complete(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: mtu, type: u32}]}
                operations:
                  list:
                    - name: get
                      doc: d
                      attribute-set: dev
                      do:
                        reply:
                          attributes: [mtu, mtu, "%s"]
                """
                    .formatted(HOSTILE)));
  }

  private Outcome as(String format) {
    return Tool.run("lint", spec, "--format", format).exits(1);
  }

  @Test
  void sarifFitsThePublishedSchema() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    JsonNode sarif = as("sarif").json();
    assertThat(schema.validate(sarif)).isEmpty();
    assertThat(
            schema.validate(
                Tool.run("lint", "specs", "--profile", "strict", "--format", "sarif").json()))
        .isEmpty();
    assertThat(
            sarif
                .at(
                    "/runs/0/results/0/fixes/0/artifactChanges/0/replacements/0/deletedRegion/startColumn")
                .asInt())
        .isEqualTo(27);
    assertThat(
            Path.of(
                URI.create(
                    sarif
                        .at("/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())))
        .isEqualTo(spec);
    ((ObjectNode) sarif.at("/runs/0/results/0")).put("level", "fatal");
    assertThat(schema.validate(sarif)).isNotEmpty();
  }

  @Test
  void lineFormatsKeepOneFindingOnOneLine() {
    assertThat(as("gcc").out().lines())
        .hasSize(2)
        .first()
        .isEqualTo(
            spec
                + ":11:29: warning: 'mtu' is listed twice in one message"
                + " [message/duplicate-attribute]");
    assertThat(as("github").out().lines())
        .hasSize(2)
        .first()
        .asString()
        .startsWith("::error file=" + folder + "/a%2C b#c.yaml,line=11,endLine=11,col=34,")
        .contains("%250A")
        .doesNotContain("\033");
    assertThat(as("tap").out().lines())
        .hasSize(5)
        .startsWith("TAP version 13", "1..1", "not ok 1 - " + folder + "/a, b\\#c.yaml");
    assertThat(as("markdown").out()).contains("&lt;b&gt;", "\\[a\\]").doesNotContain("@me");
  }

  @Test
  void junitIsWellFormedAndFailsFromTheThreshold() throws Exception {
    NodeList failures =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(as("junit").out().getBytes(UTF_8)))
            .getElementsByTagName("failure");
    assertThat(failures.getLength()).isEqualTo(1);
    assertThat(failures.item(0).getTextContent()).contains("<b>&%0A");
  }

  @Test
  void gitlabFingerprintsDifferAndSurviveMovedLines() {
    List<String> before = as("gitlab").json().findValuesAsText("fingerprint");
    TestFiles.write(spec, TestFiles.read(spec).replace("operations:", "\noperations:"));
    assertThat(as("gitlab").json().findValuesAsText("fingerprint"))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .isEqualTo(before);
  }

  @Test
  void theRuleReferenceIsCurrent() {
    assertThat(TestFiles.read(Path.of("docs/rules.md")))
        .as("run: ./nlspec-doc explain --markdown > docs/rules.md")
        .isEqualTo(Tool.run("explain", "--markdown").out());
  }

  @Test
  void explainShowsOneRuleOrSuggestsAnother() {
    assertThat(Tool.run("explain").exits(0).out()).contains("ref/unknown-attribute", "strict/doc");
    assertThat(Tool.run("explain", "ref/unknown-attribute").out())
        .contains("Bad:", "[ifidx]", "Good:");
    assertThat(Tool.run("explain", "unknown-attribute").exits(2).err())
        .contains("did you mean 'ref/unknown-attribute'?");
  }
}
