package dev.nlspec.c.gen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Element;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lines of C in the kernel's style. A gap shows as one empty line, but not at the edge of a block.
 */
public final class CText {
  /**
   * One line.
   *
   * @param element the element of the spec that the line defines, if any
   */
  public record Line(String text, @Nullable Element element) {}

  /** A macro with the text that it stands for. */
  record Define(String name, String value, @Nullable Element element) {}

  static final int TAB = 8;
  private static final int WIDTH = 79;
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

  /** A parameter needs ", " before it, and room for a "," or ")" after it. */
  private static final int PARAMETER_PUNCTUATION = 3;

  private static final byte DELETE = 0x7f;

  private final List<Line> lines = new ArrayList<>();
  private int depth;
  private boolean gap;

  public CText() {}

  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line.text).append('\n'));
    return text.toString();
  }

  public CText line(String text) {
    return line(text, null);
  }

  public CText line(String text, @Nullable Element element) {
    if (gap) {
      lines.add(new Line("", null));
      gap = false;
    }
    int tabs = text.startsWith("#") ? 0 : text.startsWith("case ") ? depth - 1 : depth;
    lines.add(new Line("\t".repeat(tabs) + text, element));
    return this;
  }

  public CText gap() {
    gap = !lines.isEmpty() && !lines.get(lines.size() - 1).text.endsWith("{");
    return this;
  }

  public CText open(String head) {
    return open(head, null);
  }

  public CText open(String head, @Nullable Element element) {
    line(head.isEmpty() ? "{" : head + " {", element);
    depth++;
    return this;
  }

  public CText close(String tail) {
    depth--;
    gap = false;
    return line("}" + tail);
  }

  public CText comment(String text) {
    return comment(text, null);
  }

  /** Adds a comment that stands in the place of an element. */
  CText comment(String text, @Nullable Element element) {
    return line("/* " + inert(text) + " */", element);
  }

  /** Returns a comment to put at the end of a line. */
  static String remark(String text) {
    return "\t/* " + inert(text) + " */";
  }

  /** Adds words to an open block comment, with {@code hanging} before each line but the first. */
  public void paragraph(String text, String hanging) {
    StringBuilder line = new StringBuilder(" *");
    for (String raw : SPACES.split(text, -1)) {
      String word = inert(raw);
      if (word.isEmpty()) {
        continue;
      }
      if (line.codePointCount(0, line.length()) + word.codePointCount(0, word.length()) >= WIDTH) {
        line(line.toString());
        line = new StringBuilder(" *" + hanging);
      }
      line.append(' ').append(word);
    }
    line(line.toString());
  }

  /** Adds macros with their values in one column. */
  CText defines(List<Define> defines) {
    int column = columnAfter(defines.stream().map(Define::name).toList());
    defines.forEach(
        define -> line("#define " + padded(define.name, column) + define.value, define.element));
    return this;
  }

  /** Adds designated initialisers with their values in one column. */
  public CText fields(Map<String, String> fields) {
    int column = columnAfter(fields.keySet().stream().map(name -> "." + name).toList());
    fields.forEach((name, value) -> line(padded("." + name, column) + "= " + value + ","));
    return this;
  }

  /** Adds the head of a function, with its parameters wrapped under the first if they must be. */
  public CText function(String result, String name, List<String> parameters, String tail) {
    String whole =
        result
            + (result.endsWith("*") ? "" : " ")
            + name
            + "("
            + String.join(", ", parameters)
            + ")"
            + tail;
    if (whole.length() <= WIDTH) {
      return line(whole);
    }
    boolean resultApart = result.length() > "int".length();
    if (resultApart) {
      line(result);
    }
    String head = (resultApart ? "" : result + " ") + name + "(";
    StringBuilder line = new StringBuilder(head + parameters.get(0));
    int width = line.length();
    for (String parameter : parameters.subList(1, parameters.size())) {
      if (width + parameter.length() + PARAMETER_PUNCTUATION > WIDTH) {
        line(line + ",");
        line =
            new StringBuilder(
                "\t".repeat(head.length() / TAB) + " ".repeat(head.length() % TAB) + parameter);
        width = head.length() + parameter.length();
      } else {
        line.append(", ").append(parameter);
        width += 2 + parameter.length();
      }
    }
    return line(line + ")" + tail);
  }

  private static int columnAfter(List<String> names) {
    return (names.stream().mapToInt(String::length).max().orElse(0) / TAB + 1) * TAB;
  }

  private static String padded(String name, int column) {
    return name + "\t".repeat((column - name.length() + TAB - 1) / TAB);
  }

  /** Returns text that cannot end or nest a comment, or form the trigraph of a backslash. */
  public static String inert(String text) {
    return Phrases.visible(text).replace("*/", "* /").replace("/*", "/ *").replace("??/", "?? /");
  }

  /** Returns a string literal, in ASCII and without trigraphs. */
  public static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    byte previous = 0;
    for (byte b : text.getBytes(UTF_8)) {
      if (b == '"' || b == '\\' || (b == '?' && previous == '?')) {
        out.append('\\').append((char) b);
      } else if (b < ' ' || b == DELETE) {
        // The bytes beyond ASCII are negative, and so they come here too.
        out.append(String.format(Locale.ROOT, "\\%03o", Byte.toUnsignedInt(b)));
      } else {
        out.append((char) b);
      }
      previous = b;
    }
    return out.append('"').toString();
  }

  /** Returns whether a signed or an unsigned type of 64 bits can hold a number. */
  public static boolean fits(BigInteger value) {
    return value.bitLength() <= (value.signum() < 0 ? Long.SIZE - 1 : Long.SIZE);
  }

  /** Returns a literal for a number that {@link #fits}. */
  public static String number(BigInteger value) {
    if (value.equals(BigInteger.valueOf(Long.MIN_VALUE))) {
      return "(" + (Long.MIN_VALUE + 1) + "LL - 1)";
    }
    return value.bitLength() >= Long.SIZE ? value + "ULL" : value.toString();
  }
}
