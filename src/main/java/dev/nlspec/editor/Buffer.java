package dev.nlspec.editor;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The text being edited, and where the parts of an earlier version have moved to in it. */
final class Buffer {
  /**
   * A diff takes time by its lines times its changes. Past both limits, it is taken as one change.
   */
  private static final int MAX_LINES = 4000;

  private static final int MAX_CHANGED_LINES = 1000;

  /** A run of text that both versions have. */
  private record Kept(int before, int now, int length) {}

  private final Source before;
  private final Source now;
  private final List<Kept> kept = new ArrayList<>();

  Buffer(Source before, Source now) {
    this.before = before;
    this.now = now;
    compare(0, before.text().length(), 0, now.text().length(), true);
  }

  /**
   * Keeps the common start and end of two ranges, and with {@code byLines}, what is common between.
   */
  private void compare(int start, int end, int newStart, int newEnd, boolean byLines) {
    String a = before.text();
    String b = now.text();
    int most = Math.min(end - start, newEnd - newStart);
    int head = 0;
    while (head < most && a.charAt(start + head) == b.charAt(newStart + head)) {
      head++;
    }
    int tail = 0;
    while (tail < most - head && a.charAt(end - tail - 1) == b.charAt(newEnd - tail - 1)) {
      tail++;
    }
    keep(start, newStart, head);
    if (byLines && head + tail < most) {
      compareLines(start + head, end - tail, newStart + head, newEnd - tail);
    }
    keep(end - tail, newEnd - tail, tail);
  }

  private void compareLines(int start, int end, int newStart, int newEnd) {
    List<String> old = List.of(before.text().substring(start, end).split("(?<=\n)"));
    List<String> fresh = List.of(now.text().substring(newStart, newEnd).split("(?<=\n)"));
    Set<String> known = new HashSet<>(old);
    if (old.size() + fresh.size() > MAX_LINES
        && Math.abs(old.size() - fresh.size())
                + fresh.stream().filter(line -> !known.contains(line)).count()
            > MAX_CHANGED_LINES) {
      return;
    }
    int at = start;
    int newAt = newStart;
    for (AbstractDelta<String> delta : DiffUtils.diff(old, fresh, true).getDeltas()) {
      int length = delta.getSource().getLines().stream().mapToInt(String::length).sum();
      int newLength = delta.getTarget().getLines().stream().mapToInt(String::length).sum();
      compare(at, at + length, newAt, newAt + newLength, false);
      at += length;
      newAt += newLength;
    }
  }

  private void keep(int from, int to, int length) {
    Kept last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
    if (last != null && last.before + last.length == from && last.now + last.length == to) {
      kept.set(kept.size() - 1, new Kept(last.before, last.now, last.length + length));
    } else if (length > 0) {
      kept.add(new Kept(from, to, length));
    }
  }

  /** Returns whether a text has, at an offset, a character of the kind that names are made of. */
  static boolean isInName(String text, int offset) {
    return offset >= 0
        && offset < text.length()
        && (Character.isLetterOrDigit(text.charAt(offset))
            || "-_.".indexOf(text.charAt(offset)) >= 0);
  }

  Source text() {
    return now;
  }

  boolean isUnchanged() {
    return before.text().equals(now.text()) || now.text().equals("\uFEFF" + before.text());
  }

  /** Returns where an offset of the present text was, or -1 if it is in text typed since. */
  int earlier(int offset) {
    int found = -1;
    for (Kept run : kept) {
      if (run.now <= offset && offset <= run.now + run.length) {
        found = run.before + offset - run.now;
      }
    }
    return found;
  }

  /** Returns where an earlier span is now, unless its text has changed or grown. */
  Optional<Span> moved(Span span) {
    for (Kept run : kept) {
      if (run.before <= span.start() && span.end() <= run.before + run.length) {
        int shift = run.now - run.before;
        boolean grown =
            (span.start() == run.before && isInName(now.text(), run.now - 1))
                || (span.end() == run.before + run.length
                    && isInName(now.text(), run.now + run.length));
        return grown
            ? Optional.empty()
            : Optional.of(now.span(span.start() + shift, span.end() + shift));
      }
    }
    return Optional.empty();
  }

  /** Returns where an earlier offset is now, or the start of the change that took it away. */
  int nearest(int offset) {
    int found = 0;
    for (Kept run : kept) {
      if (run.before <= offset) {
        found = run.now + Math.min(run.length, offset - run.before);
      }
    }
    return found;
  }
}
