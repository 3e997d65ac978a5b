package dev.nlspec.c.text;

import java.util.function.Consumer;

/**
 * The tokens of one C file, by index, without its comments. Every {@code #if} branch is there.
 * Literals keep their quotes, and the name of an {@code #include} its brackets. Internal.
 */
public final class Tokens {
  /** Stands for the '#' that opens a directive. */
  public static final String DIRECTIVE = "\n#";

  /** Follows the last token of a directive. */
  public static final String END_OF_DIRECTIVE = "\n";

  /** Follows the name in the {@code #define} of a macro that has parameters. */
  public static final String HAS_PARAMETERS = "#(";

  private final String[] texts;
  private final int[] lines;

  Tokens(String[] texts, int[] lines) {
    this.texts = texts;
    this.lines = lines;
  }

  public static Tokens of(byte[] source) {
    return new Lexer(source, null).run();
  }

  /** Also hands over the comments, in the order of the file. */
  public static Tokens of(byte[] source, Consumer<Comment> comments) {
    return new Lexer(source, comments).run();
  }

  /**
   * Turns carriage returns into line feeds if a file has no line feed at all. Any other file is
   * returned as it is.
   */
  public static byte[] withLineFeeds(byte[] source) {
    for (byte each : source) {
      if (each == '\n') {
        return source;
      }
    }
    byte[] copy = source.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copy[i] == '\r' ? (byte) '\n' : copy[i];
    }
    return copy;
  }

  /** Returns whether a byte can be a part of an identifier or a number. */
  public static boolean isWordByte(int c) {
    return Lexer.isWordByte(c);
  }

  public static boolean isIdentifier(String token) {
    return !token.isEmpty() && isWordByte(token.charAt(0)) && token.charAt(0) > '9';
  }

  /** Returns whether the file has too many tokens, so that only the first are here. */
  public boolean isCut() {
    return texts.length > CLimits.TOKENS;
  }

  public int size() {
    return texts.length;
  }

  /** Returns a token, or the empty string past either end. */
  public String text(int index) {
    return index >= 0 && index < texts.length ? texts[index] : "";
  }

  public boolean is(int index, String text) {
    return text(index).equals(text);
  }

  public int line(int index) {
    return lines[index];
  }
}
