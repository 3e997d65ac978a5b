package dev.nlspec.lint.rule;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.KeyEdits;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import org.jspecify.annotations.Nullable;

/** Builds safe fixes that delete a key or a list item, where that can be done without loss. */
public final class Edits {
  private Edits() {}

  /** Returns the fix that deletes a key with its value, or null if that would take more with it. */
  public static @Nullable Fix removeKey(Mapping mapping, String key) {
    Mapping.Pair pair = mapping.pair(key);
    Span gone = pair == null || isShared(mapping) ? null : KeyEdits.removal(mapping, pair);
    // A comment after the value speaks of the key, and would be left alone on its line.
    return gone == null || gone.source().text().startsWith("#", gone.end())
        ? null
        : remove("remove " + quote(key), gone);
  }

  /** Returns the fix that deletes an item other than the first, or null if that would take more. */
  public static @Nullable Fix removeItem(Sequence list, int index, String description) {
    Span previous = list.items().get(index - 1).site();
    Span item = list.items().get(index).site();
    Source source = item.source();
    if (list.isFlow()) {
      return remove(description, source.span(previous.end(), item.end()));
    }
    int line = item.line();
    while (line > previous.endLine() + 1 && !source.line(line).stripLeading().startsWith("-")) {
      line--;
    }
    return remove(description, wholeLines(source, line, item.endLine()));
  }

  private static @Nullable Fix remove(String description, Span span) {
    return mayHoldCommentOrAnchor(span) || span.start() >= span.end()
        ? null
        : Fix.safe(description, span, "");
  }

  /** Deleting such a span would lose a comment, or leave an alias without its anchor. */
  static boolean mayHoldCommentOrAnchor(Span span) {
    return span.text().contains("#") || span.text().contains("&");
  }

  /** Returns whether a mapping is an alias or has an anchor. Its keys may then matter elsewhere. */
  private static boolean isShared(Mapping mapping) {
    String text = mapping.span().source().text();
    int at = mapping.span().start();
    while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    while (at > 0 && !Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return mapping.isAlias() || text.startsWith("&", at);
  }

  static Span wholeLines(Source source, int first, int last) {
    return source.span(source.startOfLine(first), source.startOfLine(last + 1));
  }
}
