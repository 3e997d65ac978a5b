package dev.nlspec.lint.rule;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds safe fixes that delete a key or a list item, where that can be done without loss. */
public final class Edits {
  private Edits() {}

  /** Returns the fix that deletes a key with its value, or null if that would take more with it. */
  public static @Nullable Fix removeKey(Mapping mapping, String key) {
    List<Mapping.Pair> pairs = mapping.pairs();
    Mapping.Pair pair = mapping.pair(key);
    int index = pairs.indexOf(pair);
    if (pair == null
        || pairs.size() < 2
        || !mapping.span().contains(pair.key().site())
        || isShared(mapping)) {
      return null;
    }
    Source source = mapping.span().source();
    Span written = source.span(pair.key().site().start(), pair.value().site().end());
    String description = "remove " + quote(key);
    if (mapping.isFlow()) {
      return index == 0
          ? null
          : remove(
              description, source.span(pairs.get(index - 1).value().site().end(), written.end()));
    }
    return startsLine(written)
        ? remove(description, wholeLines(source, written.line(), written.endLine()))
        : null;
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
    boolean holdsCommentOrAnchor = span.text().contains("#") || span.text().contains("&");
    return holdsCommentOrAnchor || span.start() >= span.end()
        ? null
        : Fix.safe(description, span, "");
  }

  /** A key that is idle here may count at the place of an alias. */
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

  private static boolean startsLine(Span span) {
    return span.source()
        .span(span.source().startOfLine(span.line()), span.start())
        .text()
        .isBlank();
  }

  private static Span wholeLines(Source source, int first, int last) {
    return source.span(source.startOfLine(first), source.startOfLine(last + 1));
  }
}
