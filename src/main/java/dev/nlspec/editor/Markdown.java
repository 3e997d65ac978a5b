package dev.nlspec.editor;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Phrases;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Writes text so that Markdown shows it as it is. Internal. */
public final class Markdown {
  private static final Pattern ESCAPE_OR_CODE =
      Pattern.compile("\\\\(?<escaped>.)|(?<code>(?<fence>`+).*?\\k<fence>)");
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>&~|#$@]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])|:(?=//)|(?<=www)\\."
              + "|^[-+=:]|(?<=^\\d{1,9})[.)]");

  private Markdown() {}

  /** Takes the escapes out again, for a reader who sees the Markdown itself. */
  public static String unescaped(String markdown) {
    return ESCAPE_OR_CODE.matcher(markdown).replaceAll("${escaped}${code}");
  }

  /** Returns one line. */
  static String text(String text) {
    return MARKUP.matcher(Phrases.visible(text.strip())).replaceAll("\\\\$0");
  }

  /** Returns text with its lines and paragraphs. */
  static String prose(String text) {
    return Arrays.stream(text.strip().split("\n\\s*\n"))
        .map(part -> part.replace('\t', ' ').lines().map(Markdown::text).collect(joining("  \n")))
        .collect(joining("\n\n"));
  }

  static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += fence;
    }
    String gap = fence.length() > 1 || text.isEmpty() ? " " : "";
    return fence + gap + Phrases.visible(text) + gap + fence;
  }
}
