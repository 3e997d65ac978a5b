package dev.nlspec.finding;

import org.jspecify.annotations.Nullable;

/** A range of a source's text, as offsets; the end is exclusive. Lines and columns start at 1. */
public record Span(Source source, int start, int end) {
  public int line() {
    return source.lineOf(start);
  }

  public int column() {
    return source.columnOf(start);
  }

  public int endLine() {
    return source.lineOf(end);
  }

  public int endColumn() {
    return source.columnOf(end);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public boolean contains(Span other) {
    return source == other.source && start <= other.start && other.end <= end;
  }

  /** Returns the part of this span that lies on its first line. */
  public Span firstLine() {
    return new Span(source, start, Math.max(start, Math.min(end, source.endOfLine(line()))));
  }

  // Written out because a record's own equals() is slow to link, and every run needs it.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && source == span.source
        && start == span.start
        && end == span.end;
  }

  @Override
  public int hashCode() {
    return start * 31 + end;
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
