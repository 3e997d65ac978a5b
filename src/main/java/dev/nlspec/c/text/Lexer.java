package dev.nlspec.c.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits C into words, literals and punctuation, and keeps comments apart. Any bytes are accepted.
 */
final class Lexer {
  private static final int BYTE_ORDER_MARK_BYTES = 3;
  private static final int BYTE_VALUES = 256;
  private static final int FIRST_NON_ASCII = 0x80;

  // The first guess at the number of tokens; the arrays grow if it is too small.
  private static final int BYTES_PER_TOKEN = 5;
  private static final int SPARE_TOKENS = 16;

  private static final String[] SIGNS = new String[BYTE_VALUES];
  private static final boolean[] IN_WORD = new boolean[BYTE_VALUES];
  private static final List<String> PAIRS =
      List.of(
          "->", "==", "!=", "<=", ">=", "<<", ">>", "&&", "||", "++", "--", "##", "|=", "+=", "-=",
          "&=");

  static {
    for (int c = 0; c < SIGNS.length; c++) {
      SIGNS[c] = Character.toString(c);
      IN_WORD[c] = c == '_' || (c < FIRST_NON_ASCII && Character.isLetterOrDigit(c));
    }
  }

  private final byte[] bytes;
  private final @Nullable Consumer<Comment> comments;
  private final Words words = new Words();
  private String[] texts;
  private int[] lines;
  private int size;
  private int at;
  private int line = 1;
  private boolean inDirective;
  private boolean lineIsEmpty = true;

  Lexer(byte[] bytes, @Nullable Consumer<Comment> comments) {
    this.bytes = Tokens.withLineFeeds(bytes);
    this.comments = comments;
    texts = new String[Math.min(bytes.length / BYTES_PER_TOKEN, CLimits.TOKENS) + SPARE_TOKENS];
    lines = new int[texts.length];
    at =
        new String(bytes, 0, Math.min(bytes.length, BYTE_ORDER_MARK_BYTES), UTF_8).equals("\uFEFF")
            ? BYTE_ORDER_MARK_BYTES
            : 0;
  }

  static boolean isWordByte(int c) {
    return IN_WORD[c & 0xff];
  }

  Tokens run() {
    while (at < bytes.length && size <= CLimits.TOKENS) {
      int c = bytes[at] & 0xff;
      if (IN_WORD[c]) {
        word();
      } else if (c == '\n') {
        endLine();
      } else if (c <= ' ') {
        at++;
      } else {
        sign(c);
      }
    }
    endLine();
    return new Tokens(Arrays.copyOf(texts, size), Arrays.copyOf(lines, size));
  }

  private void endLine() {
    if (inDirective) {
      add(Tokens.END_OF_DIRECTIVE);
    }
    inDirective = false;
    lineIsEmpty = true;
    line++;
    at++;
  }

  private void word() {
    int start = at;
    int hash = 0;
    int end = start;
    while (end < bytes.length && IN_WORD[bytes[end] & 0xff]) {
      hash = Hashes.append(hash, bytes[end++]);
    }
    at = end;
    add(words.of(bytes, start, end, hash));
    if (inDirective && peek(0) == '(' && size > 2 && texts[size - 2].equals("define")) {
      add(Tokens.HAS_PARAMETERS);
    }
  }

  private int peek(int ahead) {
    return at + ahead < bytes.length ? bytes[at + ahead] : -1;
  }

  private void sign(int c) {
    int next = peek(1);
    if (c == '/' && (next == '*' || next == '/')) {
      comment(next == '*');
    } else if (c == '"' || c == '\'') {
      literal(c);
    } else if (c == '<' && inDirective && texts[size - 1].equals("include")) {
      literal('>');
    } else if (c == '\\' && (next == '\n' || (next == '\r' && peek(2) == '\n'))) {
      at += next == '\n' ? 2 : 3;
      line++;
    } else if (c == '#' && lineIsEmpty) {
      inDirective = true;
      at++;
      add(Tokens.DIRECTIVE);
    } else {
      String sign = next == '=' || next == '>' || next == c ? pair(c, next) : SIGNS[c];
      at += sign.length();
      add(sign);
    }
  }

  private static String pair(int first, int second) {
    for (String pair : PAIRS) {
      if (pair.charAt(0) == first && pair.charAt(1) == second) {
        return pair;
      }
    }
    return SIGNS[first];
  }

  private void comment(boolean block) {
    int firstLine = line;
    int i = at + 2;
    for (; i < bytes.length; i++) {
      if (bytes[i] == '\n') {
        if (!block && bytes[i - 1] != '\\') {
          break;
        }
        line++;
      } else if (block && bytes[i] == '/' && bytes[i - 1] == '*' && i > at + 2) {
        i++;
        break;
      }
    }
    if (comments != null) {
      comments.accept(new Comment(new String(bytes, at, i - at, UTF_8), at, firstLine, line, size));
    }
    at = i;
  }

  /** A quote that is never closed, as in prose under {@code #if 0}, ends with its line. */
  private void literal(int closing) {
    int start = at++;
    int breaks = 0;
    while (at < bytes.length && bytes[at] != closing && bytes[at] != '\n') {
      boolean escape = bytes[at] == '\\' && at + 1 < bytes.length;
      breaks += escape && bytes[at + 1] == '\n' ? 1 : 0;
      at += escape ? 2 : 1;
    }
    at += peek(0) == closing ? 1 : 0;
    add(new String(bytes, start, at - start, UTF_8));
    line += breaks;
  }

  private void add(String text) {
    if (size == texts.length) {
      texts = Arrays.copyOf(texts, size * 2);
      lines = Arrays.copyOf(lines, size * 2);
    }
    texts[size] = text;
    lines[size++] = line;
    lineIsEmpty = false;
  }
}
