package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the file and line that a token comes from, by the preprocessor's line markers. */
final class LineMarkers {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-3][0-7]{2}|.)");
  private static final int MOST_DIGITS = 9;

  /** From a token on, the text comes from a file, where its lines are greater by a shift. */
  record Stretch(int start, String file, int shift) {}

  private final Tokens tokens;
  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<String> files = new LinkedHashSet<>();

  /** Takes the name that holds before the first marker. */
  LineMarkers(String file, Tokens tokens) {
    this.tokens = tokens;
    stretches.add(new Stretch(0, file, 0));
  }

  /**
   * Notes the directive at an index if it is a line marker, and returns whether it moves to another
   * file. Directives must come in their order.
   */
  boolean note(int directive) {
    int at = tokens.is(directive + 1, "line") ? directive + 2 : directive + 1;
    String name = tokens.text(at + 1);
    if (!isLineNumber(tokens.text(at)) || name.length() < 2 || name.charAt(0) != '"') {
      return false;
    }
    String file = unescape(name.substring(1, name.length() - 1));
    boolean moves = !file.equals(stretches.get(stretches.size() - 1).file);
    stretches.add(new Stretch(at, file, Integer.parseInt(tokens.text(at)) - tokens.line(at) - 1));
    if (moves) {
      files.add(file);
    }
    return moves;
  }

  private static boolean isLineNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() <= MOST_DIGITS;
  }

  /** Returns the files that the markers have moved to, in order. */
  Set<String> files() {
    return files;
  }

  Stretch stretchOf(int token) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (stretches.get(middle).start <= token) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return stretches.get(low);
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
