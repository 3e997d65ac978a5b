package dev.nlspec.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.site.text.DocReader;
import dev.nlspec.site.text.Html;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocTextTest {
  private static String html(String doc) {
    return Html.of(new DocReader(Map.of("get", "operation-get")).read(doc)).markup();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "__u32 and __u64",
        "a_b_c _x_",
        "*ptr and *other",
        "a*b*c, 2 * 3 * 4",
        "**argv and **envp",
        "<linux/if.h>",
        "<script>a()</script>",
        "[x](javascript:a()) <javascript:a()>",
        "![x](y) &amp; \\n",
        "# no title",
        "> no quote",
        "`open",
        "---"
      })
  void whatIsNoMarkupComesThroughUnharmed(String doc) {
    assertThat(html(doc)).isEqualTo("<p>" + Html.escape(doc, new StringBuilder()) + "</p>");
  }

  @Test
  void inlineMarkupIsRenderedAndOwnNamesLink() {
    assertThat(html("**Note:** ``get``, ``a<*>``\nand *this*; https://example.org/a_b."))
        .isEqualTo(
            "<p><strong>Note:</strong> <a href=\"#operation-get\"><code>get</code></a>,"
                + " <code>a&lt;*&gt;</code> and <em>this</em>; <a"
                + " href=\"https://example.org/a_b\">https://example.org/a_b</a>.</p>");
  }

  @Test
  void blocksAreRendered() {
    assertThat(
            html(
                "Title\n"
                    + "~~~~~\n\n"
                    + "One of:\n"
                    + "- a\n"
                    + "  goes on\n\n"
                    + "  - inner\n"
                    + "- b\n\n"
                    + "3. c\n\n"
                    + "Like::\n\n"
                    + "  [A]\n"
                    + "      [B_*]\n\n"
                    + "  ``x``\n"
                    + "End.\n"))
        .isEqualTo(
            "<p><strong>Title</strong></p><p>One of:</p><ul><li><p>a goes"
                + " on</p><ul><li><p>inner</p></li></ul></li><li><p>b</p></li></ul><ol"
                + " start=\"3\"><li><p>c</p></li></ol><p>Like:</p><pre tabindex=\"0\">[A]\n"
                + "    [B_*]\n\n"
                + "``x``</pre><p>End.</p>");
  }

  @Test
  void numbersTablesAndAddressesAreKept() {
    assertThat(html("Modes:\n\n0. off\n2. auto\n"))
        .contains("<ul><li><p>0. off</p></li><li><p>2. auto</p>");
    assertThat(html("See\n+---+\n| a |\n+---+\n\n=== ===\nb   c\n=== ===\n"))
        .contains("+---+\n| a |\n+---+", "=== ===\nb   c\n=== ===");
    assertThat(html("(https://example.org/a,b_(c)), https://example.org/d."))
        .contains("href=\"https://example.org/a,b_(c)\"", "href=\"https://example.org/d\"");
  }

  @Test
  void noWordOfAnyDocIsLost() {
    Random random = new Random(5);
    List<String> parts =
        List.of(
            "\n", "\n\n", " ", "   ", "- ", "* ", "**", "``", "`", "::", "~~~", "<", "\\", "[",
            "](", "\t");
    for (int round = 0; round < 2000; round++) {
      StringBuilder doc = new StringBuilder();
      for (int i = 0; i < 12; i++) {
        doc.append(parts.get(random.nextInt(parts.size()))).append(random.nextBoolean() ? "Q" : "");
      }
      assertThat(html(doc.toString()).replaceAll("[^Q]", ""))
          .as(doc.toString())
          .isEqualTo(doc.toString().replaceAll("[^Q]", ""));
    }
  }
}
