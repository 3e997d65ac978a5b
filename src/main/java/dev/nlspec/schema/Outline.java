package dev.nlspec.schema;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file as indented lines, which needs no well-formed YAML. Line 0 stands for none. */
record Outline(Source source) {
  private static final Pattern KEY = Pattern.compile(" *+(?:- ++)?([\\w-]++):(?: |$)");

  String text(int line) {
    return line == 0 ? "" : source.line(line).strip();
  }

  int indent(int line) {
    if (line == 0) {
      return -1;
    }
    int start = source.startOfLine(line);
    int at = start;
    while (source.text().startsWith(" ", at)) {
      at++;
    }
    return at - start;
  }

  /** Returns the column of a line's key or value, past its dash. */
  int contentIndent(int line) {
    String text = text(line);
    return indent(line)
        + (text.startsWith("- ") ? text.length() - text.substring(1).stripLeading().length() : 0);
  }

  /** Returns the offset of a line's first character that is no space. */
  int start(int line) {
    return source.startOfLine(line) + indent(line);
  }

  /** Returns a line's first word, without its colon. */
  Span head(int line) {
    return source.span(start(line), start(line) + text(line).split("[: ]", 2)[0].length());
  }

  boolean isItem(int line) {
    return text(line).equals("-") || text(line).startsWith("- ");
  }

  /** Returns a line's key, or "" if it has none. */
  String key(int line) {
    Matcher key = KEY.matcher(line == 0 ? "" : source.line(line));
    return key.lookingAt() ? key.group(1) : "";
  }

  boolean hasContent(int line) {
    String text = text(line);
    return !text.isEmpty() && !text.startsWith("#") && !text.equals("---");
  }

  int previous(int line) {
    int at = line - 1;
    while (at > 0 && !hasContent(at)) {
      at--;
    }
    return Math.max(0, at);
  }

  int next(int line) {
    int at = line + 1;
    while (at <= source.lineCount() && !hasContent(at)) {
      at++;
    }
    return at > source.lineCount() ? 0 : at;
  }

  /** Returns the nearest line above that is indented by less than a column. */
  int outer(int line, int column) {
    int at = previous(line);
    while (at > 0 && indent(at) >= column) {
      at = previous(at);
    }
    return at;
  }

  /** Returns the key under which a line would stand if it began at a column. */
  String owner(int line, int column) {
    int at = outer(line, column);
    while (at > 0 && (key(at).isEmpty() || contentIndent(at) >= column)) {
      at = outer(at, indent(at));
    }
    return key(at);
  }

  /**
   * Returns the last line of the run of lines, after a given one, that are deeper than a column.
   */
  int end(int line, int column) {
    int last = line;
    while (indent(next(last)) > column) {
      last = next(last);
    }
    return last;
  }

  /** Returns the edits that move some lines to the right, or if negative to the left. */
  List<Edit> shift(int first, int last, int columns) {
    List<Edit> edits = new ArrayList<>();
    for (int line = first; line <= last && columns != 0; line++) {
      int start = source.startOfLine(line);
      if (!text(line).isEmpty()) {
        edits.add(
            new Edit(
                source.span(start, start + Math.min(indent(line), Math.max(0, -columns))),
                " ".repeat(Math.max(0, columns))));
      }
    }
    return edits;
  }

  /** Returns the edit that puts a new line before a line. */
  Edit insertLine(int line, int column, String text) {
    return insert(source.startOfLine(line), " ".repeat(column) + text + source.lineEnd());
  }

  Edit insert(int offset, String text) {
    return new Edit(source.span(offset, offset), text);
  }
}
