package dev.nlspec.c.doc;

import dev.nlspec.c.text.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the lines of a comment into plain text. */
final class Prose {
  /** A line of a comment, without delimiters, the star in its margin and control characters. */
  record Line(String text, int indent, int number) {}

  private static final Pattern MARGIN = Pattern.compile("^[ \\t]*+\\*++(?![A-Za-z]++\\*)");
  private static final Pattern OPENING = Pattern.compile("^/(?:\\*++|/++)[!<]?");
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[^\\t]]");
  private static final Pattern SPACE = Pattern.compile("\\s++");
  private static final Pattern RULER = Pattern.compile("[-=*_~#]{3,}+");
  private static final Pattern BULLET = Pattern.compile("(?:[-*+]|\\d{1,2}[.)]) ");

  /** The marks of kernel-doc before a constant, a parameter or a type, and its double backticks. */
  private static final Pattern SIGIL =
      Pattern.compile(
          "(?<![\\w%&@])(?:%(?=[A-Z_][A-Z_0-9]|-E|\\d\\b|true\\b|false\\b)|@(?=[A-Za-z_])"
              + "|&(?=(?:struct|enum|union|typedef)\\b|[A-Za-z][A-Za-z0-9]*+_))|``");

  private Prose() {}

  static List<Line> lines(Comment comment) {
    String text = comment.text();
    int end = text.length();
    if (text.startsWith("/*")) {
      end--;
      while (end > 2 && text.charAt(end - 1) == '*') {
        end--;
      }
    }
    List<Line> lines = new ArrayList<>();
    for (String raw : text.substring(0, end).split("\n", -1)) {
      String line = UNPRINTABLE.matcher(raw).replaceAll("");
      line = (lines.isEmpty() ? OPENING : MARGIN).matcher(line).replaceFirst("");
      int indent = 0;
      for (int i = 0; i < line.length() && line.charAt(i) <= ' '; i++) {
        indent = Layout.advance(indent, line.charAt(i));
      }
      line = SPACE.matcher(line).replaceAll(" ").strip();
      lines.add(
          new Line(
              RULER.matcher(line).matches() ? "" : line, indent, comment.line() + lines.size()));
    }
    return lines;
  }

  /** Joins lines into paragraphs, of which each item of a list is one. */
  static Optional<Passage> of(List<Line> lines) {
    StringBuilder text = new StringBuilder();
    int first = 0;
    boolean afterBlank = false;
    boolean inList = false;
    for (Line line : lines) {
      String words = SIGIL.matcher(line.text()).replaceAll("").strip();
      if (words.isEmpty()) {
        afterBlank = true;
        continue;
      }
      if (text.isEmpty()) {
        first = line.number();
      } else {
        inList = inList || afterBlank || text.charAt(text.length() - 1) == ':';
        text.append(afterBlank || (inList && BULLET.matcher(words).lookingAt()) ? "\n\n" : " ");
      }
      text.append(words);
      afterBlank = false;
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(new Passage(text.toString(), first));
  }
}
