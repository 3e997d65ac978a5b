package dev.nlspec.site.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Seeds;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Fuzzes doc markup. No word may be lost, and no text may become a tag or a directive. */
public final class MarkupFuzzer {
  private static final Pattern OUR_TAG =
      Pattern.compile(
          "</?(?:p|ul|ol|li|pre|code|strong|em|a)>|<pre tabindex=\"0\">|<ol start=\"\\d+\">|<a"
              + " href=\"(?:#x|https?://[^\"<>\\s]*)\">");
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^ *(?:- |\\d+\\. )*\\.\\.(?: |$)");

  /** Markup has no such letter, so each one belongs to a word. */
  private static final char LETTER = 'Q';

  private MarkupFuzzer() {}

  public static void fuzzerInitialize() {
    Seeds.plantTexts(
        MarkupFuzzer.class,
        List.of(
            "Q ``x`` and `Q`, **Q** *Q* :c:func:`~Q <f>` at https://example.org/Q_(a).",
            "Q:\n- Q\n  Q\n\n  1. Q\n  3) Q::\n\n       Q\n\n* Q",
            "Q\n"
                + "---\n\n"
                + "+--+--+\n"
                + "|Q |<b>\n\n"
                + ".. code-block:: c\n"
                + "   :caption: Q\n\n"
                + "   Q\n\n"
                + ".. raw:: html\n\n"
                + "  <script>Q"));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    Doc doc = new DocReader(Map.of("x", "x")).read(text);
    assertThat(doc.summary(20)).hasSizeLessThanOrEqualTo(21);
    String html = Html.of(doc).markup();
    assertThat(OUR_TAG.matcher(html).replaceAll("")).doesNotContain("<", ">", "\"");
    if (!html.contains("<pre")) {
      assertThat(new Rst(anchor -> Optional.of("label")).of(doc)).doesNotContainPattern(DIRECTIVE);
    }
    // The options of a directive and the target of a role are left out on purpose.
    if (!text.contains(".. ") && !text.contains(":`")) {
      assertThat(letters(OUR_TAG.matcher(html).replaceAll(""))).as(html).isEqualTo(letters(text));
    }
  }

  private static long letters(String text) {
    return text.chars().filter(c -> c == LETTER).count();
  }
}
