package dev.nlspec.site.text;

import dev.nlspec.finding.Phrases;

/**
 * Markup that is ready to be put in a page. Only this class's writers and the highlighters make it.
 */
public record Html(String markup) {
  public static Html of(Text text) {
    StringBuilder out = new StringBuilder();
    write(text, out);
    return new Html(out.toString());
  }

  public static Html of(Doc doc) {
    StringBuilder out = new StringBuilder();
    write(doc, out);
    return new Html(out.toString());
  }

  private static void write(Doc doc, StringBuilder out) {
    for (Doc.Block block : doc.blocks()) {
      if (block instanceof Doc.Paragraph paragraph) {
        write(paragraph.text(), out.append("<p>"));
        out.append("</p>");
      } else if (block instanceof Doc.Literal literal) {
        escape(literal.lines(), out.append("<pre tabindex=\"0\">")).append("</pre>");
      } else if (block instanceof Doc.Items list) {
        out.append(list.start() < 0 ? "<ul>" : "<ol start=\"" + list.start() + "\">");
        for (Doc item : list.items()) {
          write(item, out.append("<li>"));
          out.append("</li>");
        }
        out.append(list.start() < 0 ? "</ul>" : "</ol>");
      }
    }
  }

  private static void write(Text text, StringBuilder out) {
    for (Text.Piece piece : text.pieces()) {
      String tag =
          switch (piece.style()) {
            case PLAIN -> "";
            case CODE -> "code>";
            case STRONG -> "strong>";
            case EMPHASIS -> "em>";
          };
      if (!piece.link().isEmpty()) {
        escape(piece.link(), out.append("<a href=\"")).append("\">");
      }
      if (tag.isEmpty()) {
        escape(piece.text(), out);
      } else {
        escape(piece.text(), out.append('<').append(tag)).append("</").append(tag);
      }
      if (!piece.link().isEmpty()) {
        out.append("</a>");
      }
    }
  }

  /** Appends text so that it stays text, in an element or in a quoted attribute. */
  public static StringBuilder escape(String text, StringBuilder out) {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String entity =
          switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\n', '\t' -> null;
            default -> (c < ' ' || c > '~') && Phrases.isUnprintable(c) ? "\uFFFD" : null;
          };
      if (entity != null) {
        out.append(text, copied, i).append(entity);
        copied = i + 1;
      }
    }
    return copied == 0 ? out.append(text) : out.append(text, copied, text.length());
  }
}
