package dev.nlspec.lsp;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** The protocol's places in a text: lines from 0, and columns from 0 in UTF-16 units. */
final class Positions {
  private Positions() {}

  /** A position past the end of its line or of the text stands for that end. */
  static int offset(Source text, Position position) {
    if (position.getLine() < 0) {
      return 0;
    }
    int line = Math.min(position.getLine(), text.lineCount()) + 1;
    int start = text.startOfLine(line);
    return start + Math.max(0, Math.min(position.getCharacter(), text.endOfLine(line) - start));
  }

  static Span span(Source text, Range range) {
    int start = offset(text, range.getStart());
    int end = offset(text, range.getEnd());
    return text.span(Math.min(start, end), Math.max(start, end));
  }

  /** A parsed text has lost its byte-order mark, which the editor counts if it has sent one. */
  static Position position(Source text, int offset) {
    int line = text.lineOf(offset);
    int mark = line == 1 && text.hasByteOrderMark() ? 1 : 0;
    return new Position(
        line - 1, mark + Math.min(offset, text.endOfLine(line)) - text.startOfLine(line));
  }

  static Range range(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  static List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(Positions::edit).toList();
  }

  /** No position lies within a CRLF or a surrogate pair, so an edit takes in the whole of one. */
  static TextEdit edit(Edit edit) {
    Span span = edit.span();
    String text = span.source().text();
    int start = span.start() - (isWithinPair(text, span.start()) ? 1 : 0);
    int end = span.end() + (isWithinPair(text, span.end()) ? 1 : 0);
    return new TextEdit(
        range(span.source().span(start, end)),
        text.substring(start, span.start()) + edit.replacement() + text.substring(span.end(), end));
  }

  private static boolean isWithinPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && (text.startsWith("\r\n", offset - 1)
            || Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset)));
  }
}
