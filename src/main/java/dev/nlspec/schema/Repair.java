package dev.nlspec.schema;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guess at a slip, with the edits that would undo it.
 *
 * @param parent the key that the edits add above some lines, if any; "under KEY" is then appended
 *     to the message
 * @param evident whether the text alone shows the slip, even if a later error hides the structure
 */
record Repair(
    Span at,
    String message,
    String help,
    List<Edit> edits,
    @Nullable String parent,
    boolean evident) {
  static Repair ofText(Span at, String message, String help, List<Edit> edits) {
    return new Repair(at, message, help, edits, null, true);
  }

  static Repair ofLayout(Span at, String message, String help, List<Edit> edits) {
    return new Repair(at, message, help, edits, null, false);
  }

  Source result() {
    return Edit.apply(at.source(), edits);
  }

  /** Maps a span of the repaired text back to the original text. */
  Span before(Span span) {
    int start = before(span.start());
    return at.source().span(start, Math.max(start, before(span.end())));
  }

  private int before(int offset) {
    int growth = 0;
    for (Edit edit : edits) {
      Span old = edit.span();
      if (offset < old.start() + growth) {
        break;
      }
      if (offset < old.start() + growth + edit.replacement().length()) {
        return old.start();
      }
      growth += edit.replacement().length() - (old.end() - old.start());
    }
    return offset - growth;
  }

  boolean touches(int line) {
    return line >= edits.get(0).span().line()
        && line <= edits.get(edits.size() - 1).span().endLine();
  }
}
