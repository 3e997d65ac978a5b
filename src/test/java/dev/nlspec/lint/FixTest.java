package dev.nlspec.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Document;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixTest {
  @TempDir Path folder;

  private String fixed(String fragment) {
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), Specs.complete(fragment));
    Tool.run("lint", spec, "--fix");
    return TestFiles.read(spec);
  }

  @Test
  void overlappingFixesAllLand() {
    String start =
        "attribute-sets:\n"
            + "  - name: dev\n"
            + "    attributes:\n"
            + "      - {name: a, type: u32, multi-attr: %s}\n"
            + "operations:\n"
            + "  list:\n"
            + "    - name: get\n"
            + "      doc: d\n"
            + "      attribute-set: dev\n"
            + "      do:\n"
            + "        reply:\n"
            + "          attributes:\n";
    assertThat(
            fixed(
                start.formatted("yes")
                    + "              - a  \n              # why\n              - a\n"))
        .isEqualTo(
            Specs.complete(start.formatted("true") + "            - a\n            # why\n"));
  }

  @Test
  void whatNeedsJudgementIsLeft() {
    String text =
        """
        attribute-sets:
          - name: dev
            attributes:
              - {name: a, type: u32, value: 010}
              - {name: a, type: u32}
              - {name: b, type: u32, enum: gone}
          - name: part
            subset-of: dev
            attributes:
              - name: a
              - name: a  # the comment would be lost
        """;
    assertThat(fixed(text)).isEqualTo(Specs.complete(text));
  }

  @Test
  void aFixThatWouldChangeANumberIsDropped() {
    Document document =
        Specs.document(
            Specs.complete("definitions:\n  - {name: a, type: const, value: 1, doc: x}\n"));
    Fixer.Result result =
        Fixer.mend(
            document,
            now ->
                now.scalars().stream()
                    .filter(s -> s.text().matches("[1x]"))
                    .map(
                        s ->
                            RuleInfo.warning("a/b", "")
                                .at(s.span(), "")
                                .withFix(Fix.safe("", s.span(), "2")))
                    .toList());
    assertThat(result.document().source().text()).contains("value: 1, doc: 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingAndLineEndsStay(String encoding) {
    String clean = "\uFEFF" + Specs.complete("doc: Café\n").replace("\n", "\r\n");
    Charset charset = Charset.forName(encoding);
    Path spec =
        TestFiles.write(
            folder.resolve("demo.yaml"),
            clean.replace("Café", "Café ").stripTrailing().getBytes(charset));
    Tool.run("lint", spec, "--fix");
    assertThat(spec).hasBinaryContent(clean.getBytes(charset));
  }

  @Test
  void thePatchKeepsAByteOrderMark() {
    Path spec =
        TestFiles.write(folder.resolve("demo.yaml"), "\uFEFF" + Specs.complete("doc: d \n"));
    assertThat(Tool.run("lint", spec, "--fix", "--diff").out()).contains("\n \uFEFF# SPDX");
  }

  @Test
  void thePreviewIsAPatchAndWritesNothing() {
    String text = Specs.complete("").stripTrailing();
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), text);
    assertThat(Tool.run("lint", spec, "--fix", "--diff").exits(0).out())
        .startsWith("--- " + spec + "\n+++ " + spec + "\n@@ -2,4 +2,4 @@")
        .endsWith(
            "-operations: {list: []}\n\\ No newline at end of file\n+operations: {list: []}\n");
    assertThat(TestFiles.read(spec)).isEqualTo(text);
  }
}
