package dev.nlspec.site.text;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Writes texts and docs as ReST in which nothing from a spec can become markup. */
public final class Rst {
  private static final Pattern ENUMERATOR = Pattern.compile("\\w+[.)](?: |$)");

  private final Function<String, Optional<String>> labels;

  /** Takes the label for each anchor that has one. */
  public Rst(Function<String, Optional<String>> labels) {
    this.labels = labels;
  }

  public String of(Doc doc) {
    List<String> blocks = new ArrayList<>();
    for (Doc.Block block : doc.blocks()) {
      if (block instanceof Doc.Paragraph paragraph) {
        blocks.add(of(paragraph.text()));
      } else if (block instanceof Doc.Literal literal) {
        blocks.add(literal(literal.lines()));
      } else if (block instanceof Doc.Items list) {
        for (int i = 0; i < list.items().size(); i++) {
          blocks.add(
              item(list.start() < 0 ? "- " : (list.start() + i) + ". ", of(list.items().get(i))));
        }
      }
    }
    return String.join("\n\n", blocks);
  }

  /** Returns lines as a block that is shown as it is. */
  public static String literal(String lines) {
    return lines.isBlank()
        ? ""
        : ".. code-block:: none\n\n"
            + item(
                "   ",
                lines
                    .lines()
                    .map(line -> Phrases.visible(line.replace("\t", "    ")))
                    .collect(joining("\n")));
  }

  /** Returns a body behind a marker, with its later lines indented to match. */
  public static String item(String marker, String body) {
    return (marker + body.replace("\n", "\n" + " ".repeat(marker.length())))
        .lines()
        .map(String::stripTrailing)
        .collect(joining("\n"));
  }

  /** Returns one line. */
  public String of(Text text) {
    StringBuilder out = new StringBuilder();
    boolean afterMarkup = false;
    for (Text.Piece piece : text.pieces()) {
      String words = Phrases.visible(piece.text().replace('\n', ' '));
      boolean markup =
          !words.isBlank() && (piece.style() != Text.Style.PLAIN || !piece.link().isEmpty());
      // Inline markup has to stand apart, and an escaped space sets it apart without showing.
      boolean apart =
          markup
              ? out.isEmpty() || out.charAt(out.length() - 1) == ' '
              : !afterMarkup || words.isEmpty() || " .,;".indexOf(words.charAt(0)) >= 0;
      out.append(apart ? "" : "\\ ").append(markup ? marked(piece, words.strip()) : escape(words));
      if (markup && words.endsWith(" ")) {
        out.append(' ');
      }
      afterMarkup = markup || (afterMarkup && words.isEmpty());
    }
    return asParagraph(
        out.toString().strip(),
        !text.isEmpty()
            && text.pieces().get(0).style() == Text.Style.PLAIN
            && text.pieces().get(0).link().isEmpty());
  }

  /**
   * Keeps a line's start from opening a list or a directive, and its end from opening a literal
   * block.
   */
  private static String asParagraph(String line, boolean plainStart) {
    boolean opensBlock =
        !line.isEmpty()
            && plainStart
            && (!Character.isLetterOrDigit(line.charAt(0)) || ENUMERATOR.matcher(line).lookingAt());
    return (opensBlock ? "\\ " : "")
        + (line.endsWith("::") ? line.substring(0, line.length() - 1) + "\\:" : line);
  }

  private String marked(Text.Piece piece, String words) {
    Optional<String> label =
        piece.link().startsWith("#") ? labels.apply(piece.link().substring(1)) : Optional.empty();
    if (label.isPresent()) {
      return ":ref:`" + escape(words).replace("<", "\\<") + " <" + label.get() + ">`";
    }
    return switch (piece.style()) {
      case CODE -> words.contains("`") ? ":literal:`" + escape(words) + "`" : "``" + words + "``";
      case STRONG -> "**" + escape(words) + "**";
      case EMPHASIS -> "*" + escape(words) + "*";
      case PLAIN ->
          piece.link().equals(words)
              ? "`<" + words.replaceFirst("_$", "\\\\_") + ">`__"
              : escape(words);
    };
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean insideWord =
          i + 1 < text.length()
              && Character.isLetterOrDigit(text.charAt(i + 1))
              && i > 0
              && Character.isLetterOrDigit(text.charAt(i - 1));
      // An escaped colon keeps an address of an unknown scheme, such as javascript:, from becoming
      // a link.
      boolean scheme = c == ':' && i + 1 < text.length() && text.charAt(i + 1) != ' ';
      out.append("\\*`|".indexOf(c) >= 0 || (c == '_' && !insideWord) || scheme ? "\\" : "")
          .append(c);
    }
    return out.toString();
  }
}
