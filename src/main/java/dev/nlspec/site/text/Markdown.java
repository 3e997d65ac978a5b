package dev.nlspec.site.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a doc string into blocks, by the ReST that specs use, and outlines them as Markdown. The
 * outline has the list markers, and a key in the place of each block. So the Markdown parser only
 * nests the lists, and never sees the text, where unbalanced markup would take it quadratic time.
 */
final class Markdown {
  private static final Pattern ITEM = Pattern.compile(" *(?:[-*+]|\\d{1,9}[.)]) +(?=\\S)");
  private static final Pattern UNDERLINE = Pattern.compile("([-~=^*#\"])\\1{2,}+");
  private static final Pattern TABLE_RULE = Pattern.compile("\\+[-=]{2}[-=+]*+|={2,}+ [= ]++");
  private static final Pattern CODE_DIRECTIVE =
      Pattern.compile(" *\\.\\. (?:code-block|code|sourcecode)::(?: +\\S+)?");
  private static final Pattern OPTION = Pattern.compile(" +:(?<name>[a-z-]+):(?: +(?<value>.*))?");
  private static final Pattern KEY = Pattern.compile("B(\\d+)");

  private final Inline inline;
  private final List<Doc.Block> blocks = new ArrayList<>();
  private final List<String> lines;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private Markdown(String doc, Inline inline) {
    this.inline = inline;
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

  static Markdown of(String doc, Inline inline) {
    Markdown markdown = new Markdown(doc, inline);
    int margin = -1;
    while (markdown.at < markdown.lines.size()) {
      margin = markdown.block(margin);
    }
    return markdown;
  }

  String outline() {
    return out.toString();
  }

  /** Returns the blocks that a part of the outline stands for. */
  List<Doc.Block> blocksIn(CharSequence part) {
    return KEY.matcher(part)
        .results()
        .map(key -> blocks.get(Integer.parseInt(key.group(1))))
        .toList();
  }

  private void add(String lead, Doc.Block block) {
    out.append(lead).append('B').append(blocks.size()).append("\n\n");
    blocks.add(block);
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
      verbatim(start, 0);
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
    if (opensCode(at)) {
      boolean inItem = margin >= 0 && indent >= margin;
      code(indent, inItem ? margin : 0);
      return inItem ? margin : -1;
    }
    if (indent > Math.max(0, margin)) {
      literal(Math.max(0, margin), Math.max(0, margin));
      return margin;
    }
    if (indent == 0 && at + 1 < lines.size() && UNDERLINE.matcher(lines.get(at + 1)).matches()) {
      add("", new Doc.Paragraph(inline.read(line, Text.Style.STRONG)));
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
        && !opensCode(at)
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
    if (words.isEmpty()) {
      out.append(lead).append('\n');
    } else {
      add(lead, new Doc.Paragraph(inline.read(words, Text.Style.PLAIN)));
    }
    if (opensLiteral) {
      literal(from, column);
    }
  }

  /** Returns whether a line is a directive for code, with something indented below it. */
  private boolean opensCode(int line) {
    if (!CODE_DIRECTIVE.matcher(lines.get(line)).matches()) {
      return false;
    }
    int next = line + 1;
    while (next < lines.size() && lines.get(next).isEmpty()) {
      next++;
    }
    return next < lines.size() && indent(lines.get(next)) > indent(lines.get(line));
  }

  /** Takes a directive for code. Of its options, only the caption says something to a reader. */
  private void code(int indent, int column) {
    for (at++; at < lines.size() && indent(lines.get(at)) > indent; at++) {
      Matcher option = OPTION.matcher(lines.get(at));
      if (!option.matches()) {
        break;
      }
      if (option.group("name").equals("caption") && option.group("value") != null) {
        add(
            " ".repeat(column),
            new Doc.Paragraph(inline.read(option.group("value"), Text.Style.PLAIN)));
      }
    }
    literal(indent, column);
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

  /** Takes the lines that are indented past a margin as one block at a column. */
  private void literal(int margin, int column) {
    int start = at;
    while (at < lines.size() && (lines.get(at).isEmpty() || indent(lines.get(at)) > margin)) {
      at++;
    }
    verbatim(start, column);
  }

  /** Writes the lines that were taken since {@code start} as they are. */
  private void verbatim(int start, int column) {
    String block =
        String.join("\n", lines.subList(start, at))
            .stripTrailing()
            .stripIndent()
            .replaceFirst("^\n+", "");
    if (!block.isEmpty()) {
      add(" ".repeat(column), new Doc.Literal(block));
    }
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
