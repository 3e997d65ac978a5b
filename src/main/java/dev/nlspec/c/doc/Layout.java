package dev.nlspec.c.doc;

import dev.nlspec.c.text.Comment;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A header's tokens and comments, and how they lie on its lines. */
final class Layout {
  static final int TAB = 8;

  /** Columns are counted no further, so that a very long line takes little time. */
  private static final int MAX_COLUMN = 200;

  private final byte[] bytes;
  private final int[] lineStarts;
  private final Tokens tokens;
  private final List<Comment> comments = new ArrayList<>();
  private final Map<Integer, List<Comment>> byNextToken = new HashMap<>();

  Layout(byte[] bytes) {
    this.bytes = bytes;
    lineStarts =
        IntStream.rangeClosed(0, bytes.length)
            .filter(i -> i == 0 || bytes[i - 1] == '\n')
            .toArray();
    tokens = Tokens.of(bytes, comments::add);
    comments.removeIf(comment -> comment.text().startsWith("/*") && !comment.text().endsWith("*/"));
    for (Comment comment : comments) {
      byNextToken.computeIfAbsent(comment.before(), token -> new ArrayList<>()).add(comment);
    }
  }

  Tokens tokens() {
    return tokens;
  }

  /** Returns the comments that are closed. */
  List<Comment> comments() {
    return comments;
  }

  /** Returns the comments between a token and the one before it. */
  List<Comment> before(int token) {
    return byNextToken.getOrDefault(token, List.of());
  }

  /** Returns a token's line; before the first token it is -1, and after the last beyond all. */
  int line(int token) {
    return token < 0 ? -1 : token < tokens.size() ? tokens.line(token) : Integer.MAX_VALUE;
  }

  int column(Comment comment) {
    int start = lineStarts[comment.line() - 1];
    return width(start, Math.min(comment.offset(), start + MAX_COLUMN));
  }

  /** Returns the indent of the line that a token is on. */
  int indent(int token) {
    int start = lineStarts[tokens.line(token) - 1];
    int end = start;
    while (end < bytes.length
        && end < start + MAX_COLUMN
        && (bytes[end] == ' ' || bytes[end] == '\t')) {
      end++;
    }
    return width(start, end);
  }

  private int width(int start, int end) {
    int column = 0;
    for (int i = start; i < end; i++) {
      column = advance(column, bytes[i]);
    }
    return column;
  }

  /** Returns the column after a character. */
  static int advance(int column, int character) {
    return character == '\t' ? column + TAB - column % TAB : column + 1;
  }
}
