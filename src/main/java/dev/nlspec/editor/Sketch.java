package dev.nlspec.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tolerant reader of half-typed YAML, which goes by indentation and brackets to find what the
 * cursor is in. A mark is put at the cursor, so that there is a word even where nothing has been
 * typed.
 */
final class Sketch {
  private static final char MARK = '\uFFFF';

  private final String text;
  private final int cursor;
  private Twig open = new Twig(Twig.Role.KEY, "", 0, -1, null);
  private @Nullable Twig found;
  private int at;
  private int lineStart;

  private Sketch(String text, int cursor) {
    this.text = text.substring(0, cursor) + MARK + text.substring(cursor);
    this.cursor = cursor;
  }

  /** Returns the key or word at an offset; nothing in a comment, or on a value's further lines. */
  static Optional<Twig> at(String text, int offset) {
    if (offset < 0 || offset > text.length()) {
      return Optional.empty();
    }
    Sketch sketch = new Sketch(text, offset);
    sketch.at = text.startsWith("\uFEFF") && offset > 0 ? 1 : 0;
    while (sketch.at < sketch.text.length()) {
      sketch.lineStart = sketch.at;
      sketch.line();
      sketch.skipLine();
    }
    return Optional.ofNullable(sketch.found);
  }

  private char peek(int offset) {
    char c = offset < text.length() ? text.charAt(offset) : '\n';
    return c == '\r' ? '\n' : c == '\t' ? ' ' : c;
  }

  private boolean isGap(int offset) {
    return peek(offset) == ' ' || peek(offset) == '\n';
  }

  private void skipLine() {
    while (peek(at) != '\n') {
      at++;
    }
    at++;
  }

  /** Skips spaces, anchors and tags, and returns whether the line has more than a comment. */
  private boolean hasMore() {
    while (peek(at) == ' ' || peek(at) == '&' || peek(at) == '!') {
      boolean property = peek(at++) != ' ';
      while (property && !isGap(at)) {
        at++;
      }
    }
    return peek(at) != '\n' && peek(at) != '#';
  }

  private void line() {
    if (!hasMore()
        || (open.isClosed && at - lineStart > open.column)
        || text.startsWith("---", lineStart)) {
      return;
    }
    while (peek(at) == '-' && isGap(at + 1)) {
      close(at - lineStart, true);
      open = open.add(Twig.Role.ITEM, "", at, at - lineStart);
      at++;
      if (!hasMore()) {
        return;
      }
    }
    close(at - lineStart, false);
    int end = endOfWord(false);
    if (peek(end) == ':' && !opensFlow()) {
      open = take(open, Twig.Role.KEY, end);
      at++;
      if (!hasMore()) {
        return;
      }
      open.isClosed = true;
    }
    if (opensFlow()) {
      flow();
    } else {
      open.isClosed |= peek(at) == '|' || peek(at) == '>';
      take(open, Twig.Role.WORD, endOfWord(false));
    }
  }

  /** Leaves the blocks that end at a column. A list may stand at the column of its key. */
  private void close(int column, boolean forItem) {
    while (open.column > column
        || (open.column == column && !(forItem && open.role == Twig.Role.KEY))) {
      open = open.up(1);
    }
  }

  private boolean opensFlow() {
    return peek(at) == '[' || peek(at) == '{';
  }

  private int endOfWord(boolean inFlow) {
    int end = at;
    char quote = peek(at);
    if (quote == '"' || quote == '\'') {
      do {
        end += quote == '"' && peek(end) == '\\' && peek(end + 1) != '\n' ? 2 : 1;
      } while (peek(end) != quote && peek(end) != '\n');
    }
    while (!endsWord(end, inFlow)) {
      end++;
    }
    return end;
  }

  private boolean endsWord(int offset, boolean inFlow) {
    char c = peek(offset);
    return c == '\n'
        || (c == ':' && (isGap(offset + 1) || (inFlow && ",[]{}".indexOf(peek(offset + 1)) >= 0)))
        || (c == ' ' && peek(offset + 1) == '#')
        || (inFlow && ",[]{}".indexOf(c) >= 0);
  }

  private Twig take(Twig parent, Twig.Role role, int end) {
    boolean marked = at <= cursor && cursor < end;
    String word = text.substring(at, end).stripTrailing().replace(String.valueOf(MARK), "");
    Twig twig = parent.add(role, word, at > cursor ? at - 1 : at, at - lineStart);
    found = marked ? twig : found;
    at = end;
    return twig;
  }

  /** Reads brackets and braces until they are closed, or a line is too far left to be in them. */
  private void flow() {
    Deque<Twig> around = new ArrayDeque<>();
    Twig holder = open;
    do {
      char c = peek(at);
      if (c == ']' || c == '}' || c == ',') {
        if (c != ',') {
          around.pop();
        }
        holder = null;
        at++;
      } else {
        if (holder == null) {
          Twig outer = around.element();
          holder = outer.opener == '[' ? outer.add(Twig.Role.ITEM, "", at, at - lineStart) : outer;
        }
        if (opensFlow()) {
          holder.opener = c;
          around.push(holder);
          holder = null;
          at++;
        } else {
          holder = flowWord(holder);
        }
      }
    } while (!around.isEmpty() && goesOn());
  }

  /** Returns the key that waits for its value, if the word is one. */
  private @Nullable Twig flowWord(Twig holder) {
    int end = endOfWord(true);
    if (peek(end) != ':') {
      take(holder, Twig.Role.WORD, end);
      return null;
    }
    Twig key = take(holder, Twig.Role.KEY, end);
    key.isClosed = true;
    at++;
    return key;
  }

  /** Moves to the next thing within the brackets, and returns false if there is none. */
  private boolean goesOn() {
    int before = at;
    while (!hasMore() && at < text.length()) {
      skipLine();
      lineStart = at;
    }
    if (at >= text.length()
        || (lineStart > before && at - lineStart <= open.column && "]}".indexOf(peek(at)) < 0)) {
      at = before;
      return false;
    }
    return true;
  }
}
