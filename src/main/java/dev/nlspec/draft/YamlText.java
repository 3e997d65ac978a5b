package dev.nlspec.draft;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Rewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes YAML as the kernel's specs lay it out. Whatever it is given stays text. */
final class YamlText {
  private static final int WIDTH = 80;
  private static final int STEP = 2;

  /** The "next line" character, the byte order mark, and two that YAML forbids. */
  private static final Set<Integer> SPECIAL_IN_YAML = Set.of(0x85, 0xfeff, 0xfffe, 0xffff);

  /** Text with spaces that needs no quotes. */
  private static final Pattern PLAIN =
      Pattern.compile("[A-Za-z_](?:[\\w ./(),;+=<>'*@%&-]*[\\w./)+>'*%-])?");

  private final List<String> lines = new ArrayList<>();
  private int indent;
  private int todos;

  /** Returns a string as a scalar that every loader reads back the same. */
  static String scalar(String text) {
    return text.contains(" ") && PLAIN.matcher(text).matches()
        ? text
        : Rewriter.text(printable(text));
  }

  private static String printable(String text) {
    return text.codePoints()
        .map(c -> Phrases.isUnprintable(c) || isBreakOrMark(c) ? ' ' : c)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private static boolean isBreakOrMark(int c) {
    return Character.isWhitespace(c) || SPECIAL_IN_YAML.contains(c);
  }

  void line(String text) {
    lines.add(text.isEmpty() ? "" : " ".repeat(indent) + text);
  }

  void key(String key, String value) {
    String written = scalar(value);
    if (indent + (key + ": " + written).length() <= WIDTH) {
      line(key + ": " + written);
    } else {
      block(key, () -> line(written));
    }
  }

  void key(String key, Number value) {
    line(key + ": " + value);
  }

  /** Writes a key with what is below it; an empty mapping if that is only comments. */
  void block(String key, Runnable content) {
    below(key, content, " {}");
  }

  /** Like {@link #block}, for a list. */
  void list(String key, Runnable items) {
    below(key, items, " []");
  }

  private void below(String key, Runnable content, String empty) {
    int start = lines.size();
    line(key + ":");
    indent += STEP;
    content.run();
    indent -= STEP;
    List<String> inner = lines.subList(start + 1, lines.size());
    if (inner.stream().allMatch(line -> line.strip().startsWith("#"))) {
      inner.replaceAll(comment -> comment.substring(STEP));
      lines.add(lines.remove(start) + empty);
    } else {
      raiseLastComments(start + 1);
    }
  }

  /** A comment at the end of a block would seem to be about what follows, so it goes first. */
  private void raiseLastComments(int first) {
    String comment = " ".repeat(indent + STEP) + "#";
    for (int left = lines.size() - first;
        left > 0 && lines.get(lines.size() - 1).startsWith(comment);
        left--) {
      lines.add(first, lines.remove(lines.size() - 1));
    }
  }

  /** Writes one mapping of a list. */
  void item(String name, Runnable content) {
    line("-");
    int first = lines.size();
    indent += STEP;
    key("name", name);
    content.run();
    indent -= STEP;
    raiseLastComments(first);
  }

  /** Writes some words on one line, unless there are none. */
  void words(String key, List<String> words) {
    if (!words.isEmpty()) {
      line(key + ": [" + String.join(", ", words) + "]");
    }
  }

  /** Writes a list of names, unless there are none. */
  void names(String key, List<String> names) {
    if (!names.isEmpty()) {
      list(key, () -> names.forEach(name -> line("- " + scalar(name))));
    }
  }

  /** Writes a doc, unless it is empty. */
  void doc(String text) {
    List<String> paragraphs = text.lines().map(line -> printable(line).strip()).toList();
    String whole = String.join("\n", paragraphs).strip();
    if (whole.isEmpty()) {
      return;
    }
    if (!whole.contains("\n") && indent + "doc: ".length() + scalar(whole).length() <= WIDTH) {
      key("doc", whole);
      return;
    }
    line("doc: |");
    indent += STEP;
    whole.lines().forEach(line -> wrap("", line));
    indent -= STEP;
  }

  /** Writes a comment on what the evidence leaves open. */
  void todo(String text) {
    todos++;
    comment("TODO: " + text);
  }

  void comment(String text) {
    wrap("# ", printable(text));
  }

  private void wrap(String start, String text) {
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" +", -1)) {
      if (line.length() > 0
          && indent + start.length() + line.length() + 1 + word.length() > WIDTH) {
        line(start + line);
        line.setLength(0);
      }
      line.append(line.length() > 0 ? " " : "").append(word);
    }
    line((start + line).stripTrailing());
  }

  int todos() {
    return todos;
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }
}
