package dev.nlspec.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Phrases;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Puts any text into the parts of a mail so that it stays text. */
final class MailText {
  private static final int BODY_WIDTH = 72;
  private static final int ENCODED_WIDTH = 75;
  private static final int ENCODED_WORD_WIDTH = 44;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /**
   * A space at which a line may end. The next must not start like a diff, a comment, another mail,
   * a header or a trailer.
   */
  private static final Pattern BREAK =
      Pattern.compile(" (?![-+#>@]|\\(cherry|diff |From |[\\w-]+ ?:)");

  private MailText() {}

  /** Wraps a paragraph. One that starts with a dash is an item of a list. */
  static String wrapped(String paragraph) {
    String indent = paragraph.startsWith("- ") ? "  " : "";
    StringBuilder out = new StringBuilder();
    String line = "";
    for (String piece : BREAK.split(Phrases.visible(paragraph).strip().replaceAll(" +", " "), -1)) {
      if (line.isEmpty()) {
        line = piece;
      } else if (line.length() + 1 + piece.length() <= BODY_WIDTH || line.equals("-")) {
        line += " " + piece;
      } else {
        out.append(line).append('\n');
        line = indent + piece;
      }
    }
    return out + line + "\n";
  }

  /** Returns the text of a subject, by RFC 2047 if it needs that. */
  static String header(String text) {
    return isPlain(text) ? text : encodedWords(text);
  }

  /** Returns a person's name as it stands before an address. */
  static String displayName(String name) {
    if (!isPlain(name)) {
      return encodedWords(name);
    }
    return name.matches("[^()<>\\[\\]:;@,.\"\\\\]*")
        ? name
        : "\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static boolean isPlain(String text) {
    return text.matches("[ -~]*") && !text.contains("=?");
  }

  private static String encodedWords(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int c : Phrases.visible(text).codePoints().toArray()) {
      String character = Character.toString(c);
      String code =
          character.matches("[A-Za-z0-9/-]")
              ? character
              : HEX.withPrefix("=").formatHex(character.getBytes(UTF_8));
      if (word.length() + code.length() > ENCODED_WORD_WIDTH) {
        words.add(word.toString());
        word.setLength(0);
      }
      word.append(code);
    }
    words.add(word.toString());
    return "=?UTF-8?q?" + String.join("?=\n =?UTF-8?q?", words) + "?=";
  }

  /** Encodes bytes, given one to a character, as quoted-printable. */
  static String quotedPrintable(String bytes) {
    StringBuilder out = new StringBuilder();
    int column = 0;
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (c == '\n') {
        out.append(c);
        column = 0;
        continue;
      }
      if (column + "=XX".length() > ENCODED_WIDTH) {
        out.append("=\n");
        column = 0;
      }
      // A line that starts with "From " would start another mail.
      boolean literal =
          c == ' '
              ? !bytes.startsWith("\n", i + 1)
              : c > ' ' && c <= '~' && c != '=' && !(column == 0 && c == 'F');
      String code = literal ? String.valueOf(c) : "=" + HEX.toHexDigits((byte) c);
      out.append(code);
      column += code.length();
    }
    return out.toString();
  }
}
