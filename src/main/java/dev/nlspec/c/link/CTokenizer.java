package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a header as it is written, or the output of the preprocessor, into tokens. */
final class CTokenizer {
  enum Kind {
    WORD,
    PUNCTUATION,
    /** The name of a macro that has a value and no parameters. */
    MACRO,
    /** The name of a macro whose value starts with a string. */
    STRING_MACRO,
    /** A line marker that moves to another file. */
    FILE
  }

  record Token(Kind kind, String text, String file, int line) {
    boolean isWord() {
      return kind == Kind.WORD;
    }
  }

  private static final Pattern LINE_MARKER =
      Pattern.compile("#\\s*(?:line\\s+)?(\\d{1,9})\\s+\"(.*)\"");
  private static final Pattern DEFINE = Pattern.compile("#\\s*define\\s+(\\w+)\\s+(\\S)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-3][0-7]{2}|.)");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private String file;
  private int line = 1;
  private int at;

  private CTokenizer(String file, String text) {
    this.file = file;
    this.text = text;
  }

  static List<Token> split(String file, String text) {
    CTokenizer tokenizer = new CTokenizer(file, text);
    while (tokenizer.at < text.length()) {
      tokenizer.step();
    }
    return tokenizer.tokens;
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private void step() {
    char c = text.charAt(at);
    if (c == '#') {
      directive();
    } else if (c == '/' && text.startsWith("/*", at)) {
      skipPast("*/", at + 2);
    } else if (c == '/' && text.startsWith("//", at)) {
      skipPast("\n", at);
    } else if (c <= ' ') {
      line += c == '\n' ? 1 : 0;
      at++;
    } else {
      int start = at++;
      boolean word = isWordPart(c);
      while (word && at < text.length() && isWordPart(text.charAt(at))) {
        at++;
      }
      tokens.add(
          new Token(word ? Kind.WORD : Kind.PUNCTUATION, text.substring(start, at), file, line));
    }
  }

  private void skipPast(String end, int from) {
    int next = text.indexOf(end, from);
    int stop = next < 0 ? text.length() : next + end.length();
    for (; at < stop; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private void directive() {
    int start = at;
    int first = line;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.startsWith("/*", at)) {
        skipPast("*/", at + 2);
      } else if (text.startsWith("\\\n", at)) {
        skipPast("\n", at);
      } else {
        at++;
      }
    }
    String directive = text.substring(start, at);
    Matcher define = DEFINE.matcher(directive);
    Matcher marker = LINE_MARKER.matcher(directive);
    if (define.lookingAt()) {
      Kind kind = define.group(2).equals("\"") ? Kind.STRING_MACRO : Kind.MACRO;
      tokens.add(new Token(kind, define.group(1), file, first));
    } else if (marker.lookingAt()) {
      String next = unescape(marker.group(2));
      line = Integer.parseInt(marker.group(1)) - 1;
      if (!next.equals(file)) {
        file = next;
        tokens.add(new Token(Kind.FILE, directive, file, line + 1));
      }
    }
  }

  /** In a file's name, compilers escape quotes and backslashes, and some write bytes in octal. */
  private static String unescape(String name) {
    if (name.indexOf('\\') < 0) {
      return name;
    }
    String bytes =
        ESCAPE
            .matcher(new String(name.getBytes(UTF_8), ISO_8859_1))
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1).length() == 1
                            ? escape.group(1)
                            : Character.toString(Integer.parseInt(escape.group(1), 8))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }
}
