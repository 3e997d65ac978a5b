package dev.nlspec.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A replacement of one span. An empty span inserts, and an empty replacement deletes. Internal. */
public record Edit(Span span, String replacement) {
  /** Returns a source with edits made in it. They may come in any order, but may not overlap. */
  public static Source apply(Source source, List<Edit> edits) {
    return source.withText(edited(source.whole(), inOrder(edits)));
  }

  /** Returns the one shortest edit that turns the text of a span into another. */
  public static Edit between(Span span, String wanted) {
    String text = span.source().text();
    int most = Math.min(span.end() - span.start(), wanted.length());
    int head = 0;
    while (head < most && text.charAt(span.start() + head) == wanted.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && text.charAt(span.end() - tail - 1) == wanted.charAt(wanted.length() - tail - 1)) {
      tail++;
    }
    return new Edit(
        span.source().span(span.start() + head, span.end() - tail),
        wanted.substring(head, wanted.length() - tail));
  }

  /** Returns whether some edits of one file can all be made. */
  public static boolean areDisjoint(List<Edit> edits) {
    List<Edit> sorted = inOrder(edits);
    return IntStream.range(1, sorted.size())
        .allMatch(i -> sorted.get(i - 1).span.end() <= sorted.get(i).span.start());
  }

  /** Sorts edits by their place. Insertions at one place keep their order. */
  static List<Edit> inOrder(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(
        Comparator.<Edit>comparingInt(edit -> edit.span.start())
            .thenComparingInt(edit -> edit.span.end()));
    return List.copyOf(sorted);
  }

  /** Returns the text of a span after the edits in it, which are in order. */
  static String edited(Span whole, List<Edit> edits) {
    String text = whole.source().text();
    StringBuilder result = new StringBuilder();
    int copied = whole.start();
    for (Edit edit : edits) {
      if (edit.span.source() != whole.source()) {
        throw new IllegalArgumentException("the edit at " + edit.span + " is for another text");
      }
      if (edit.span.start() < copied) {
        throw new IllegalArgumentException("two edits overlap at " + edit.span);
      }
      result.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return result.append(text, copied, whole.end()).toString();
  }
}
