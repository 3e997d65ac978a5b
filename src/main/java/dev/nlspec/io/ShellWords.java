package dev.nlspec.io;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Splits a command as a shell does, without expanding anything. Internal. */
public final class ShellWords {
  private ShellWords() {}

  /**
   * Returns the words of a command, with quotes and backslashes taken out.
   *
   * @param origin what to call the command in an error, such as "$CC"
   */
  public static List<String> split(String command, String origin) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char open = 0;
    for (int i = 0; i < command.length(); i++) {
      char c = command.charAt(i);
      if (open == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
        continue;
      }
      inWord = true;
      if (c == '\\' && i + 1 < command.length() && escapes(open, command.charAt(i + 1))) {
        word.append(command.charAt(++i));
      } else if (open == 0 && (c == '\'' || c == '"')) {
        open = c;
      } else if (c == open) {
        open = 0;
      } else {
        word.append(c);
      }
    }
    if (open != 0) {
      throw new Failure(origin + ": a " + open + " is not closed in: " + Phrases.visible(command));
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  private static boolean escapes(char openQuote, char next) {
    return openQuote == 0 || (openQuote == '"' && "\"\\$`".indexOf(next) >= 0);
  }
}
