package dev.nlspec.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.site.text.DocReader;
import dev.nlspec.site.text.Html;
import dev.nlspec.site.text.Rst;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  void rolesForCodeShowAsCodeAndOthersKeepTheirName() {
    assertThat(html("See :file:`a/<b>.c`, :c:func:`~get`, :c:type:`struct x <x>` and :rfc:`2119`."))
        .isEqualTo(
            "<p>See <code>a/&lt;b&gt;.c</code>, <a href=\"#operation-get\"><code>get</code></a>,"
                + " <code>struct x</code> and :rfc:<code>2119</code>.</p>");
  }

  @Test
  void aCodeDirectiveShowsAsABlockAndOthersStayText() {
    String doc =
        "Call :c:func:`heat`:\n"
            + ".. code-block:: c\n"
            + "  :linenos:\n"
            + "  :caption: Hot\n\n"
            + "  if (*a)\n"
            + "    heat(1);\n\n"
            + ".. note:: Mind.\n";
    assertThat(html(doc))
        .isEqualTo(
            "<p>Call <code>heat</code>:</p><p>Hot</p><pre tabindex=\"0\">if (*a)\n"
                + "  heat(1);</pre><p>.. note:: Mind.</p>");
    assertThat(new Rst(anchor -> Optional.empty()).of(new DocReader(Map.of()).read(doc)))
        .startsWith("Call ``heat``")
        .contains(".. code-block:: none\n\n   if (*a)\n     heat(1);\n\n\\ .. note");
    assertThat(html("- a\n\n  .. code::\n\n    b\n- c"))
        .isEqualTo("<ul><li><p>a</p><pre tabindex=\"0\">b</pre></li><li><p>c</p></li></ul>");
    assertThat(html(".. code-block:: c\n\nNo code."))
        .isEqualTo("<p>.. code-block:: c</p><p>No code.</p>");
  }

  @Test
  void noWordOfAnyDocIsLost() {
    Random random = new Random(5);
    List<String> parts =
        List.of(
            "\n",
            "\n\n",
            " ",
            "   ",
            "- ",
            "* ",
            "**",
            "``",
            "`",
            "::",
            "~~~",
            "<",
            "\\",
            "[",
            "](",
            "\t",
            ":file:`",
            "\n.. code::\n",
            "1. ",
            "B0");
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
