package dev.nlspec.site.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the markup inside a paragraph, in one pass. Every other sign stays text. */
record Inline(Map<String, String> anchors) {
  /** The roles of a language's domain, such as c:func, and the others that Sphinx sets as code. */
  private static final String CODE_ROLE =
      "(?:c|cpp|py|js):[a-z]{1,20}|code|command|envvar|file|kbd|literal|makevar|manpage|option|program|regexp|samp";

  private static final Pattern MARKUP =
      Pattern.compile(
          "``(?<literal>[^`\\s][^`]{0,400}+)``"
              + "|(?<![\\w`])(?<role>:(?:"
              + CODE_ROLE
              + "):)?`(?<name>[^`\\s][^`]{0,201}+)(?<!\\s)`(?![\\w`])"
              + "|(?<=^|[\\s(])(?<stars>\\*\\*?)(?<stressed>\\w[^*`]{0,401}+)(?<![\\s(,])\\k<stars>(?=$|[\\s.,;:)])"
              + "|\\bhttps?://(?<address>(?:[\\w./?#&=%:~+@,;$!-]++|\\([\\w.,%-]*+\\)){1,50}+)");

  /** Returns a paragraph, in which the words outside markup have some style. */
  Text read(String text, Text.Style style) {
    List<Text.Piece> pieces = new ArrayList<>();
    Matcher markup = MARKUP.matcher(text);
    int copied = 0;
    while (markup.find()) {
      int end = markup.group("address") == null ? markup.end() : endOfAddress(text, markup.end());
      if (end > markup.start("address")) {
        if (copied < markup.start()) {
          pieces.add(new Text.Piece(text.substring(copied, markup.start()), style, ""));
        }
        pieces.add(piece(markup, text.substring(markup.start(), end)));
        copied = end;
      }
    }
    if (copied < text.length()) {
      pieces.add(new Text.Piece(text.substring(copied), style, ""));
    }
    return new Text(pieces);
  }

  /** Punctuation after an address belongs to the sentence. */
  private static int endOfAddress(String text, int longest) {
    int end = longest;
    while (".?#&=%:~+@,;$!-".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  private Text.Piece piece(Matcher markup, String whole) {
    if (markup.group("address") != null) {
      return new Text.Piece(whole, Text.Style.PLAIN, whole);
    }
    if (markup.group("stars") != null) {
      return new Text.Piece(
          markup.group("stressed"),
          markup.group("stars").length() == 1 ? Text.Style.EMPHASIS : Text.Style.STRONG,
          "");
    }
    String name = requireNonNullElse(markup.group("literal"), markup.group("name")).strip();
    String role = markup.group("role");
    if (role != null && role.matches(":\\w+:\\w+:") && !role.endsWith(":expr:")) {
      // A reference to a symbol may be "title <target>", and a first ~ or ! only steers Sphinx.
      name = name.replaceFirst("^[~!](?=\\w)", "").replaceFirst(" <[^<>]+>$", "");
    }
    return new Text.Piece(
        name, Text.Style.CODE, anchors.containsKey(name) ? "#" + anchors.get(name) : "");
  }
}
