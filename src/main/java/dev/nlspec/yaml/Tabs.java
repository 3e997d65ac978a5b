package dev.nlspec.yaml;

import dev.nlspec.finding.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.tokens.ScalarToken;
import org.yaml.snakeyaml.tokens.Token;

/** Refuses a tab where libyaml does: wherever it could be taken for indentation. */
final class Tabs {
  private final Source source;
  private final String text;

  /** The columns of the open block lists and mappings. */
  private final Deque<Integer> indents = new ArrayDeque<>(List.of(-1));

  private int checked;
  private boolean inImplicitKey;

  /** Whether a block may start after the last token, so that what follows it is indentation. */
  private boolean blockMayStart = true;

  private boolean afterDirective;

  /** If the last token is unquoted text, the column from which a line would continue it. */
  private int continuation = -1;

  Tabs(Source source) {
    this.source = source;
    text = source.text();
  }

  /** Checks a token and the space before it, which may be inside brackets or braces. */
  void check(Token token, boolean inFlow) {
    int start = token.getStartMark().getIndex();
    int end = token.getEndMark().getIndex();
    Token.ID id = token.getTokenId();
    switch (id) {
      case BlockMappingStart, BlockSequenceStart -> indents.push(token.getStartMark().getColumn());
      case BlockEnd -> indents.pop();
      case Key -> inImplicitKey = inFlow ? inImplicitKey : start == end;
      default -> {}
    }
    if (start == end && id != Token.ID.StreamEnd) {
      return;
    }
    checkSpace(start, inFlow);
    checked = end;
    continuation = -1;
    afterDirective = id == Token.ID.Directive;
    blockMayStart = id == Token.ID.BlockEntry || id == Token.ID.Key;
    if (id == Token.ID.Value && !inFlow) {
      blockMayStart = !inImplicitKey;
      inImplicitKey = false;
    } else if (token instanceof ScalarToken scalar) {
      checkScalar(scalar, start, end);
    }
  }

  private void checkScalar(ScalarToken scalar, int start, int end) {
    if (scalar.getPlain()) {
      continuation = indents.element() + 1;
      checkIndentation(start, end, continuation);
    } else if (scalar.getStyle() == ScalarStyle.LITERAL
        || scalar.getStyle() == ScalarStyle.FOLDED) {
      blockMayStart = true;
      checkIndentation(start, end, blockIndent(start, end));
    }
  }

  private void checkSpace(int end, boolean inFlow) {
    int at = checked;
    if (continuation >= 0) {
      while (at < end && text.charAt(at) != '#' && text.charAt(at) != '\uFEFF') {
        at++;
      }
      checkIndentation(checked, at, continuation);
    }
    boolean indenting = blockMayStart;
    // A directive takes its own line end with it, and libyaml does not count that one.
    int uncounted = afterDirective ? 1 : 0;
    boolean comment = false;
    for (; at < end && !inFlow; at++) {
      char c = text.charAt(at);
      if (Characters.isBreak(c) && !text.startsWith("\r\n", at)) {
        comment = false;
        indenting = uncounted-- <= 0;
      } else if (c == '#') {
        comment = true;
      } else if (c == '\t' && indenting && !comment) {
        throw misplaced(at);
      }
    }
  }

  /** Returns the indentation of a block scalar: what its header says, or that of its first text. */
  private int blockIndent(int start, int end) {
    int at = start + 1;
    if (at < end && "+-".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    if (at < end && Character.isDigit(text.charAt(at))) {
      return Math.max(0, indents.element()) + text.charAt(at) - '0';
    }
    while (at < end && !Characters.isBreak(text.charAt(at))) {
      at++;
    }
    int column = 0;
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c == '\t') {
        throw misplaced(at);
      }
      if (c != ' ' && !Characters.isBreak(c)) {
        break;
      }
      column = c == ' ' ? column + 1 : 0;
    }
    return column;
  }

  /** Refuses a tab in the first columns of each line that starts in a range. */
  private void checkIndentation(int start, int end, int columns) {
    int column = columns;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (c == '\t' && column < columns) {
        throw misplaced(at);
      }
      column = Characters.isBreak(c) ? 0 : c == ' ' ? column + 1 : columns;
    }
  }

  private Unreadable misplaced(int at) {
    return new Unreadable(SyntaxErrors.explain(source, at, at, "found character TAB"));
  }
}
