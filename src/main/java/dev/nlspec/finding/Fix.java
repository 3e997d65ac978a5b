package dev.nlspec.finding;

import java.util.List;

/**
 * Edits of one file that together mend a finding.
 *
 * @param span from the start of the first edit to the end of the last
 * @param replacement the text of that span after all the edits
 * @param safe whether it keeps every number and every C name, so that no one has to judge it
 * @param edits in the order of the text
 */
public record Fix(
    String description, Span span, String replacement, boolean safe, List<Edit> edits) {
  /** Makes a fix of one edit. */
  public Fix(String description, Span span, String replacement, boolean safe) {
    this(description, span, replacement, safe, List.of(new Edit(span, replacement)));
  }

  public static Fix safe(String description, Span span, String replacement) {
    return new Fix(description, span, replacement, true);
  }

  /** Takes one or more edits of one file, in any order, that do not overlap. */
  public static Fix safe(String description, List<Edit> edits) {
    return of(description, edits, true);
  }

  public static Fix unsafe(String description, Span span, String replacement) {
    return new Fix(description, span, replacement, false);
  }

  /** Takes one or more edits of one file, in any order, that do not overlap. */
  public static Fix unsafe(String description, List<Edit> edits) {
    return of(description, edits, false);
  }

  private static Fix of(String description, List<Edit> edits, boolean safe) {
    if (edits.isEmpty()) {
      throw new IllegalArgumentException("a fix needs an edit: " + description);
    }
    List<Edit> sorted = Edit.inOrder(edits);
    Span first = sorted.get(0).span();
    Span whole = first.source().span(first.start(), sorted.get(sorted.size() - 1).span().end());
    return new Fix(description, whole, Edit.edited(whole, sorted), safe, sorted);
  }
}
