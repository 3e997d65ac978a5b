package dev.nlspec.c.doc;

import dev.nlspec.c.doc.Prose.Line;
import dev.nlspec.c.text.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One comment, read as kernel-doc: what it is about, its description, and its named entries. */
final class KernelDoc {
  /** The text after an {@code @name:}. */
  record Entry(String name, Passage passage) {}

  private static final Pattern TITLE =
      Pattern.compile("(?:enum|struct|union) (\\w++)(?: ?(?:-++|:) ?|$)");
  private static final Pattern FUNCTION = Pattern.compile("\\w++ ?\\(\\)");
  private static final Pattern ENTRY = Pattern.compile("@([\\w.]++)( ?:| -++(?= )|$)? ?");

  private final List<Entry> entries = new ArrayList<>();
  private final List<Line> description = new ArrayList<>();
  private String tag = "";
  private boolean isOfFunction;

  /** The index of the line after the last entry so far. */
  private int afterEntry = -1;

  KernelDoc(Comment comment) {
    List<Line> lines = Prose.lines(comment);
    int at = 0;
    while (at < lines.size() - 1 && lines.get(at).text().isEmpty()) {
      at++;
    }
    Line first = lines.get(at);
    Matcher title = TITLE.matcher(first.text());
    isOfFunction = FUNCTION.matcher(first.text()).lookingAt();
    if (title.lookingAt()) {
      tag = title.group(1);
      description.add(rest(first, title));
      at++;
    }
    while (at < lines.size()) {
      Line line = lines.get(at);
      Matcher entry = ENTRY.matcher(line.text());
      if (entry.lookingAt() && entry.group(2) != null) {
        at = readEntry(lines, at, entry);
        description.add(new Line("", 0, line.number()));
      } else if (entry.lookingAt() && afterEntry == at && !lines.get(at - 1).text().isEmpty()) {
        // An entry that lacks its colon.
        at = endOfEntry(lines, at);
        afterEntry = at;
      } else {
        description.add(line);
        at++;
      }
    }
  }

  static boolean startsEntry(String line) {
    Matcher entry = ENTRY.matcher(line);
    return entry.lookingAt() && entry.group(2) != null;
  }

  /** Returns the name of the enum or struct in its title, or the empty string. */
  String tag() {
    return tag;
  }

  /** Returns the entries that have text, unless they are a function's parameters. */
  List<Entry> entries() {
    return isOfFunction ? List.of() : entries;
  }

  /** Returns all that is not in an entry. */
  Optional<Passage> description() {
    return Prose.of(description);
  }

  private int readEntry(List<Line> lines, int start, Matcher entry) {
    int end = endOfEntry(lines, start);
    List<Line> own = new ArrayList<>(lines.subList(start, end));
    own.set(0, rest(own.get(0), entry));
    Prose.of(own).ifPresent(passage -> entries.add(new Entry(entry.group(1), passage)));

    afterEntry = end;
    return end;
  }

  private static Line rest(Line line, Matcher start) {
    return new Line(line.text().substring(start.end()), line.indent(), line.number());
  }

  /** An entry goes on over a blank line only if what follows is indented. */
  private static int endOfEntry(List<Line> lines, int start) {
    int margin = lines.get(start).indent();
    boolean hangs = false;
    for (int at = start + 1; at < lines.size(); at++) {
      Line line = lines.get(at);
      if (line.text().isEmpty()) {
        continue;
      }
      String above = lines.get(at - 1).text();
      boolean isIndented = line.indent() > margin;
      if (endsEntry(line.text(), above, isIndented, hangs)) {
        return at;
      }
      hangs |= isIndented;
    }
    return lines.size();
  }

  /**
   * Returns whether a line is past an entry. One that starts with {@code @name} and has no colon
   * may be the next entry, or only mention a name.
   *
   * @param hangs whether the entry has had indented lines
   */
  private static boolean endsEntry(String line, String above, boolean isIndented, boolean hangs) {
    Matcher next = ENTRY.matcher(line);
    if (!next.lookingAt()) {
      return !isIndented && above.isEmpty();
    }
    String separator = next.group(2);
    return ":".equals(separator)
        || (!isIndented && (separator != null || hangs || above.isEmpty() || above.endsWith(".")));
  }
}
