package dev.nlspec.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;

/** The small pieces of English that messages share. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 100;
  private static final int MOST_LISTED = 8;

  private Phrases() {}

  /** Returns text from a spec in quotes, on one line and of bounded length. */
  public static String quote(Object value) {
    String text = value.toString();
    if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return "'" + visible(text) + "'";
  }

  /** Returns text with its control characters written as escapes, so that it is one inert line. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        out.append("\\n");
      } else if (c == '\t') {
        out.append("\\t");
      } else if (isUnprintable(c)) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Returns whether a character would steer a terminal, reorder a line or be refused in XML. */
  public static boolean isUnprintable(int c) {
    boolean breaksOrReorders = c >= 0x2028 && c <= 0x202e;
    boolean isolatesDirection = c >= 0x2066 && c <= 0x2069;
    boolean noCharacter = c == 0xfffe || c == 0xffff;
    return Character.isISOControl(c) || breaksOrReorders || isolatesDirection || noCharacter;
  }

  /** Returns one line of text as a YAML scalar in quotes. */
  public static String yamlText(String text) {
    return text.contains("\"") || text.contains("\\")
        ? "'" + text.replace("'", "''") + "'"
        : '"' + text + '"';
  }

  /** Returns "1 error" or "2 errors". */
  public static String count(long number, String noun) {
    if (number == 1) {
      return "1 " + noun;
    }
    boolean consonantY = noun.endsWith("y") && !noun.endsWith("ey");
    return number + " " + (consonantY ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
  }

  /** Returns a noun with "a" or "an" before it. */
  public static String a(String noun) {
    if (noun.equals("flags")) {
      return "a flags definition";
    }
    // By sound: "a u32" and "a uint", but "an unused" and "an s32".
    boolean vowel = "aeio".indexOf(noun.charAt(0)) >= 0 || noun.matches("un.*|s\\d+");
    return (vowel ? "an " : "a ") + noun;
  }

  /** Returns "'a', 'b' or 'c'". */
  public static String either(Collection<String> words) {
    return join(words.stream().map(Phrases::quote).toList(), "or");
  }

  /** Returns "'a', 'b' and 'c'", cut short when there are many. */
  public static String listed(Collection<String> words) {
    List<String> shown =
        new ArrayList<>(words.stream().limit(MOST_LISTED).map(Phrases::quote).toList());
    if (words.size() > MOST_LISTED) {
      shown.add((words.size() - MOST_LISTED) + " more");
    }
    return join(shown, "and");
  }

  /** Returns "a, b and c" for the given conjunction. */
  public static String join(List<String> parts, String conjunction) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + parts.get(last);
  }
}
