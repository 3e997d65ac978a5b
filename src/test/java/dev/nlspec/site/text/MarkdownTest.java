package dev.nlspec.site.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  /** The parser needs seconds for a paragraph with thousands of literals or addresses. */
  @ParameterizedTest
  @ValueSource(
      strings = {"``a ", "`a` ", "*a `b **c ``d [e <f _g ", "http://a ", "http://.", ":file:`a "})
  void theParserIsGivenNoInlineMarkup(String unit) {
    String doc = unit.repeat(30_000 / unit.length()).strip();
    Markdown markdown = Markdown.of(doc, new Inline(Map.of()));
    assertThat(markdown.outline()).isEqualTo("B0\n\n");
    assertThat(
            ((Doc.Paragraph) markdown.blocksIn("B0").get(0)).text().words().replaceAll("[` ]", ""))
        .isEqualTo(doc.replaceAll("[` ]", ""));
  }
}
