package dev.nlspec.site.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a doc string as Markdown in which only the ReST that specs use is markup: literals,
 * bold, emphasis, lists, titles and literal blocks. Every other sign is escaped.
 */
final class Markdown {
  private static final Pattern ITEM = Pattern.compile(" *(?:[-*+]|\\d{1,9}[.)]) +(?=\\S)");
  private static final Pattern UNDERLINE = Pattern.compile("([-~=^*#\"])\\1{2,}+");
  private static final Pattern TABLE_RULE = Pattern.compile("\\+[-=]{2}[-=+]*+|={2,}+ [= ]++");
  private static final Pattern INLINE =
      Pattern.compile(
          "``(?<literal>[^`\\s][^`]{0,400})``"
              + "|(?<![\\w`])`(?<role>[^`\\s](?:[^`]{0,200}[^`\\s])?)`(?![\\w`])"
              + "|(?<=^|[\\s(])(?<stars>\\*\\*?)(?<stressed>\\w(?:[^*`]{0,400}[^*`\\s(,])?)\\k<stars>(?=$|[\\s.,;:)])"
              + "|(?<url>\\bhttps?://(?:[\\w./?#&=%:~+@,;$!-]|\\([\\w.,%-]*+\\)){1,2000}(?<=[\\w/)]))");

  private final List<String> lines;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private Markdown(String doc) {
    this.lines = doc.replace("\t", "        ").lines().map(String::stripTrailing).toList();
  }

  /** Returns whether a doc has nothing in it but paragraphs of words. */
  static boolean isPlain(String doc) {
    return doc.indexOf('`') < 0
        && doc.indexOf('*') < 0
        && !doc.contains("::")
        && !doc.contains("://")
        && doc.lines()
            .allMatch(
                line ->
                    line.isEmpty()
                        || Character.isLetter(line.charAt(0))
                        || "(@'".indexOf(line.charAt(0)) >= 0);
  }

  static String of(String doc) {
    Markdown markdown = new Markdown(doc);
    int margin = -1;
    while (markdown.at < markdown.lines.size()) {
      margin = markdown.block(margin);
    }
    return markdown.out.toString();
  }

  /**
   * Takes one block. The margin is the column of the open list item's text, or -1 outside lists.
   */
  private int block(int margin) {
    String line = lines.get(at);
    if (line.isEmpty()) {
      at++;
      return margin;
    }
    if (TABLE_RULE.matcher(line).matches()) {
      int start = at;
      while (at < lines.size() && !lines.get(at).isEmpty()) {
        at++;
      }
      fence(start, 0);
      return -1;
    }
    Matcher item = ITEM.matcher(line);
    int indent = indent(line);
    if (item.lookingAt()) {
      // Outside a list, an indented marker still starts one, at the left edge.
      String marker = item.group().strip() + " ";
      int column =
          margin >= 0 && indent >= margin ? Math.min(indent, margin + 3) : Math.min(indent, 3);
      paragraph(" ".repeat(column) + marker, item.end(), column + marker.length());
      return column + marker.length();
    }
    if (indent > Math.max(0, margin)) {
      literal(Math.max(0, margin), Math.max(0, margin));
      return margin;
    }
    if (indent == 0 && at + 1 < lines.size() && UNDERLINE.matcher(lines.get(at + 1)).matches()) {
      out.append("# ").append(inline(line)).append("\n\n");
      at += 2;
      return -1;
    }
    paragraph(" ".repeat(indent), indent, indent);
    return indent == 0 ? -1 : margin;
  }

  private void paragraph(String lead, int from, int column) {
    StringBuilder text = new StringBuilder(lines.get(at++).substring(from));
    while (at < lines.size()
        && !lines.get(at).isEmpty()
        && !breaks(lines.get(at - 1), lines.get(at), from)) {
      text.append(' ').append(lines.get(at++).strip());
    }
    String words = text.toString();
    boolean opensLiteral = words.endsWith("::");
    if (opensLiteral) {
      words =
          words
              .substring(0, words.length() - (words.equals("::") || words.endsWith(" ::") ? 2 : 1))
              .strip();
    }
    out.append(lead).append(inline(words)).append("\n\n");
    if (opensLiteral) {
      literal(from, column);
    }
  }

  /** Returns whether a line starts something new, though no empty line comes before it. */
  private static boolean breaks(String previous, String line, int from) {
    if (TABLE_RULE.matcher(line).matches()) {
      return true;
    }
    boolean introduced = previous.endsWith(":");
    if (ITEM.matcher(line).lookingAt()) {
      return from > 0 || introduced || previous.endsWith(".");
    }
    return (indent(line) > from && introduced) || (from > 0 && indent(line) == 0);
  }

  /** Takes the lines that are indented past a margin as a fenced block at a column. */
  private void literal(int margin, int column) {
    int start = at;
    while (at < lines.size() && (lines.get(at).isEmpty() || indent(lines.get(at)) > margin)) {
      at++;
    }
    fence(start, column);
  }

  /** Writes the lines that were taken since {@code start} as they are. */
  private void fence(int start, int column) {
    String block =
        String.join("\n", lines.subList(start, at))
            .stripTrailing()
            .stripIndent()
            .replaceFirst("^\n+", "");
    if (!block.isEmpty()) {
      String fence = "`".repeat(3 + (int) block.chars().filter(c -> c == '`').count());
      out.append((fence + "\n" + block + "\n" + fence).indent(column)).append('\n');
    }
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static String inline(String text) {
    StringBuilder out = new StringBuilder();
    Matcher markup = INLINE.matcher(text);
    int copied = 0;
    while (markup.find()) {
      out.append(escaped(text.substring(copied, markup.start())));
      if (markup.group("url") != null) {
        out.append('<').append(markup.group()).append('>');
      } else if (markup.group("stars") != null) {
        out.append(markup.group("stars"))
            .append(escaped(markup.group("stressed")))
            .append(markup.group("stars"));
      } else {
        out.append('`')
            .append(requireNonNullElse(markup.group("literal"), markup.group("role")))
            .append('`');
      }
      copied = markup.end();
    }
    return out.append(escaped(text.substring(copied))).toString();
  }

  private static String escaped(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }
}
