package dev.nlspec.editor;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Scalar;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the anchor of an alias. It reads the text, since the tree keeps neither anchors nor the
 * aliases of merge keys.
 */
record Anchors(Document document) {
  private static final Pattern ANCHOR_OR_ALIAS = Pattern.compile("(?<![^\\s\\[{,:])[&*][\\w-]+");

  /** Returns the anchor of the alias at an offset. Of several with its name, the last counts. */
  Optional<Span> ofAliasAt(int offset) {
    List<Span> marks = marksUpTo(offset);
    Span alias = marks.isEmpty() ? null : marks.get(marks.size() - 1);
    if (alias == null || alias.end() < offset || !alias.text().startsWith("*")) {
      return Optional.empty();
    }
    String anchor = "&" + alias.text().substring(1);
    return marks.stream().filter(mark -> mark.text().equals(anchor)).reduce((first, last) -> last);
  }

  /** Returns the anchors and aliases that start at an offset or before it. */
  private List<Span> marksUpTo(int offset) {
    BitSet inText = new BitSet();
    Stream.concat(document.scalars().stream().map(Scalar::span), document.comments().stream())
        .forEach(span -> inText.set(span.start(), span.end()));
    return ANCHOR_OR_ALIAS
        .matcher(document.source().text())
        .results()
        .takeWhile(match -> match.start() <= offset)
        .filter(match -> !inText.get(match.start()))
        .map(match -> document.source().span(match.start(), match.end()))
        .toList();
  }
}
