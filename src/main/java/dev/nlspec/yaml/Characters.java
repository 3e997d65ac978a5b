package dev.nlspec.yaml;

import dev.nlspec.finding.Source;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Shows the text to SnakeYAML's scanner so that it takes all that libyaml takes.
 *
 * <p>The scanner decides by {@link #peek}, which may disguise a character, and copies values with
 * {@link #prefix}, which keeps it. So every tab separates as a space does, and yet stays a tab in a
 * value; {@link Tabs} refuses the misplaced ones. The index of a mark is an offset in the source.
 */
final class Characters extends StreamReader {
  private static final int[] NO_SNIPPET = {};
  private static final Pattern BEFORE_COMMENT =
      Pattern.compile("(?:[|>][-+\\d]{0,2}|%YAML[ \\t]+\\d+\\.\\d+)(?=#)");

  private final Source source;
  private final String text;
  private final char[] shown;
  private int at;
  private int line;
  private int column;
  private int wideCharacters;

  /** Where the scanner last took a mark, as it does at the start of each token. */
  private int marked = -1;

  /**
   * A character that ends the anchor or tag being read, and that the scanner would read on over.
   */
  private int stop = -1;

  /** The character after the latest backslash in double quotes. */
  private int escaped = -1;

  Characters(Source source) {
    super("");
    this.source = source;
    text = source.text();
    shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      char c = shown[i];
      if (c == '\t') {
        shown[i] = ' ';
      } else if ((c < ' ' || c > '~')
          && !isBreak(c)
          && !Character.isSurrogate(c)
          && !isPrintable(c)) {
        throw Unreadable.syntax(
            source.span(i, i + 1),
            String.format(Locale.ROOT, "control character U+%04X is not allowed in YAML", (int) c));
      }
    }
  }

  /** Returns whether a character ends a line in YAML 1.1. */
  static boolean isBreak(int c) {
    return c == '\n' || c == '\r' || isUnicodeBreak(c);
  }

  static boolean isUnicodeBreak(int c) {
    return c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  static boolean isInName(int c) {
    return c == '-' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  @Override
  public Mark getMark() {
    if (marked != at) {
      marked = at;
      stop = -1;
      prepareToken();
    }
    return new Mark("", at, line, column, NO_SNIPPET, 0);
  }

  private void prepareToken() {
    int first = peek();
    int length = 1;
    if (first == '&' || first == '*') {
      while (isInName(look(length))) {
        length++;
      }
      stop = look(length) == '?' ? at + length : -1;
    } else if (first == '!' && look(1) != '<') {
      while (look(length) > ' ' && look(length) <= '~' && look(length) != ',') {
        length++;
      }
      stop = look(length) == ',' ? at + length : -1;
    } else if (first == '|' || first == '>' || first == '%') {
      hideCommentWithoutSpace();
    }
  }

  private void hideCommentWithoutSpace() {
    Matcher header = BEFORE_COMMENT.matcher(text).region(at, text.length());
    if (header.lookingAt()) {
      for (int i = header.end(); i < shown.length && !isBreak(shown[i]); i++) {
        shown[i] = ' ';
      }
    }
  }

  @Override
  public int peek() {
    return at == escaped && text.startsWith("\t", at) ? 't' : look(0);
  }

  /** The scanner measures runs of text or space with this; a byte-order mark can indent a line. */
  @Override
  public int peek(int ahead) {
    int c = look(ahead);
    if (c == '\uFEFF' && ahead == 0 && column == 0 && marked == at) {
      return ' ';
    }
    // The scanner would end text in brackets at a '?', and does not know the escape of a slash.
    return c == '?' || (c == '\\' && look(ahead + 1) == '/' && inDoubleQuotes()) ? '$' : c;
  }

  private boolean inDoubleQuotes() {
    return marked >= 0 && marked < shown.length && shown[marked] == '"';
  }

  private int look(int ahead) {
    int i = at + ahead;
    return i >= shown.length ? 0 : i == stop ? ' ' : shown[i];
  }

  @Override
  public void forward() {
    if (look(0) == '\\' && at != escaped && inDoubleQuotes()) {
      escaped = at + 1;
      checkEscape();
    }
    forward(1);
  }

  @Override
  public void forward(int length) {
    int end = Math.min(at + length, shown.length);
    while (at < end) {
      char c = shown[at++];
      if (isBreak(c) && (c != '\r' || look(0) != '\n')) {
        line++;
        column = 0;
      } else if (Character.isLowSurrogate(c)) {
        wideCharacters++;
      } else {
        column++;
      }
    }
  }

  private void checkEscape() {
    int digits =
        switch (look(1)) {
          case 'x' -> 2;
          case 'u' -> 4;
          case 'U' -> 8;
          default -> 0;
        };
    long code = 0;
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(look(2 + i))) {
        throw badEscape(2, "must be followed by " + digits + " hexadecimal digits");
      }
      code = code * 16 + HexFormat.fromHexDigit(look(2 + i));
    }
    if (code > Character.MAX_CODE_POINT
        || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
      throw badEscape(2 + digits, "is not a Unicode character");
    }
  }

  private Unreadable badEscape(int length, String why) {
    return new Unreadable(
        YamlFaults.SYNTAX
            .at(source.span(at, at + length), "the escape '" + prefix(length) + "' " + why)
            .withHelp("for a backslash, write two"));
  }

  @Override
  public String prefix(int length) {
    return text.substring(at, Math.min(at + length, shown.length));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    forward(length);
    return inDoubleQuotes() ? prefix.replace("\\/", "/") : prefix;
  }

  @Override
  public int getColumn() {
    return column;
  }

  @Override
  public int getLine() {
    return line;
  }

  /** Counts code points, by which the length of a key is limited. */
  @Override
  public int getIndex() {
    return at - wideCharacters;
  }
}
