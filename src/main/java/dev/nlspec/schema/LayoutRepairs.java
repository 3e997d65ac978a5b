package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Guesses at slips of structure: a missing dash, a missing key above, a wrong indentation. */
final class LayoutRepairs {
  /** The usual number of columns for one level. */
  private static final int INDENT = 2;

  private LayoutRepairs() {}

  /** Guesses that a line starts an item of a list. */
  static List<Repair> dash(Outline file, int line) {
    if (file.isItem(line)) {
      return List.of();
    }
    int column = file.indent(line);
    int start = file.start(line);
    boolean keyed = !file.key(line).isEmpty();
    List<Edit> ways = new ArrayList<>();
    if (column >= INDENT) {
      ways.add(
          keyed && hasLoneDashes(file)
              ? file.insertLine(line, column - INDENT, "-")
              : new Edit(file.source().span(start - INDENT, start), "- "));
    }
    if (!keyed || file.indent(file.next(line)) != column) {
      ways.add(file.insert(start, "- "));
    }
    return ways.stream()
        .map(
            edit ->
                Repair.ofLayout(
                    file.head(line),
                    "a '-' is missing before " + quote(file.head(line).text()),
                    "start each item of a list with '-'",
                    List.of(edit)))
        .toList();
  }

  private static boolean hasLoneDashes(Outline file) {
    return file.source().text().contains(" -" + file.source().lineEnd());
  }

  /** Guesses that a line, alone or with what is below it, belongs at another depth. */
  static List<Repair> indentation(Outline file, int line) {
    if (!file.isItem(line) && !Vocabulary.isKey(file.key(line))) {
      return List.of();
    }
    int own = file.indent(line);
    int previous = file.previous(line);
    Set<Integer> columns =
        new LinkedHashSet<>(
            List.of(
                file.contentIndent(previous),
                own + INDENT,
                own - INDENT,
                file.indent(file.next(line)),
                file.indent(file.outer(line, own)),
                file.indent(previous) + INDENT,
                own + 1,
                own - 1));
    List<Repair> repairs = new ArrayList<>();
    for (int column : columns) {
      String owner = file.owner(line, column);
      if (column < 0 || column == own || !fits(file, line, owner)) {
        continue;
      }
      String message =
          (file.isItem(line) ? "this item" : quote(file.key(line)))
              + " is indented too "
              + (column < own ? "far" : "little")
              + ": it belongs "
              + Wording.under(List.of(owner));
      for (int last :
          new LinkedHashSet<>(
              List.of(
                  file.end(line, Math.max(own, column)),
                  line,
                  file.end(line, own),
                  file.end(line, own - 1)))) {
        String lines =
            last == line ? "it" : "it and the " + Phrases.count(last - line, "line") + " below";
        repairs.add(
            Repair.ofLayout(
                file.head(line),
                message,
                "move "
                    + lines
                    + " "
                    + Phrases.count(Math.abs(column - own), "column")
                    + " to the "
                    + (column < own ? "left" : "right"),
                file.shift(line, last, column - own)));
      }
    }
    return repairs;
  }

  private static boolean fits(Outline file, int line, String parent) {
    return file.isItem(line)
        ? Vocabulary.takesList(parent)
        : Vocabulary.below(parent).contains(file.key(line));
  }

  /** Guesses that the key above a line is missing, whether or not room was left for it. */
  static List<Repair> parent(Outline file, int line) {
    List<Repair> repairs = new ArrayList<>();
    int own = file.indent(line);
    for (int column : own < INDENT ? List.of(own) : List.of(own - INDENT, own)) {
      for (String parent : Vocabulary.below(file.owner(line, column))) {
        if (!fits(file, line, parent) || file.isItem(line) != Vocabulary.takesList(parent)) {
          continue;
        }
        int last = file.end(line, own);
        while (file.indent(file.next(last)) == own && fits(file, file.next(last), parent)) {
          last = file.end(file.next(last), own);
        }
        List<Edit> edits = new ArrayList<>(List.of(file.insertLine(line, column, parent + ":")));
        edits.addAll(file.shift(line, last, column + INDENT - own));
        repairs.add(
            new Repair(
                file.head(line),
                file.isItem(line) ? "these items belong" : quote(file.key(line)) + " belongs",
                column == own
                    ? "add that key above this line, and indent what belongs under it"
                    : "add that key above this line",
                edits,
                parent,
                false));
      }
    }
    return repairs;
  }
}
