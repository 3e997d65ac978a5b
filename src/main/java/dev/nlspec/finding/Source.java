package dev.nlspec.finding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** The decoded text of one file, with what is needed to write it back byte for byte. */
public final class Source {
  private final String name;
  private final String text;
  private final Charset charset;
  private final boolean byteOrderMark;
  private final int[] lineStarts;

  public Source(String name, String text, Charset charset, boolean byteOrderMark) {
    this.name = name;
    this.text = text;
    this.charset = charset;
    this.byteOrderMark = byteOrderMark;
    this.lineStarts = lineStarts(text);
  }

  public Source(String name, String text) {
    this(name, text, UTF_8, false);
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  /** Returns the file's name as the user gave it. */
  public String name() {
    return name;
  }

  /** Returns the text, with its own line ends and without a byte-order mark. */
  public String text() {
    return text;
  }

  public Charset charset() {
    return charset;
  }

  public boolean hasByteOrderMark() {
    return byteOrderMark;
  }

  /** Returns the same file, in the same encoding, with other text. */
  public Source withText(String newText) {
    return new Source(name, newText, charset, byteOrderMark);
  }

  public byte[] bytes() {
    return (byteOrderMark ? "\uFEFF" + text : text).getBytes(charset);
  }

  /** Returns the line end that the first line uses. */
  public String lineEnd() {
    return lineStarts.length > 1 ? text.substring(endOfLine(1), lineStarts[1]) : "\n";
  }

  /** Returns the number of lines; a final line end starts no further one. */
  public int lineCount() {
    int count = lineStarts.length;
    return count > 1 && lineStarts[count - 1] == text.length() ? count - 1 : count;
  }

  /** Returns the line, from 1, that holds an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the column of an offset, from 1, in code points. */
  int columnOf(int offset) {
    return text.codePointCount(startOfLine(lineOf(offset)), offset) + 1;
  }

  /** Returns the offset at which a line starts, or the text's length past the last line. */
  public int startOfLine(int line) {
    return line <= lineStarts.length ? lineStarts[line - 1] : text.length();
  }

  /** Returns the offset just before a line's line end. */
  public int endOfLine(int line) {
    int start = startOfLine(line);
    int end = startOfLine(line + 1);
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  public String line(int line) {
    return text.substring(startOfLine(line), endOfLine(line));
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** Returns the span of all the text. Internal. */
  public Span whole() {
    return span(0, text.length());
  }

  public Span lineSpan(int line) {
    return span(startOfLine(line), endOfLine(line));
  }
}
