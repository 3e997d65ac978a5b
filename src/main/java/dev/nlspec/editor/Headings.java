package dev.nlspec.editor;

import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Outlines a family in the text of a buffer. */
record Headings(Family family, Cards cards, Buffer buffer) {
  List<Heading> all() {
    Index index = Index.of(family);
    return index.elements().stream()
        .filter(element -> index.ownerOf(element) == null)
        .flatMap(element -> heading(element, null).stream())
        .sorted(Comparator.comparingInt(heading -> heading.whole().start()))
        .toList();
  }

  /** A member that an alias brings in from elsewhere stands at its owner's name. */
  private Optional<Heading> heading(Element element, @Nullable Element owner) {
    boolean borrowed = owner != null && !owner.source().site().contains(element.source().site());
    Span name = Numbers.placeOf(owner != null && borrowed ? owner : element);
    Span item = borrowed ? name : element.source().site();
    return buffer
        .moved(name)
        .map(
            moved ->
                new Heading(
                    element.name().isBlank() ? "''" : Phrases.visible(element.name()),
                    cards.summary(element),
                    Kind.of(element),
                    buffer
                        .text()
                        .span(
                            Math.min(moved.start(), buffer.nearest(item.start())),
                            Math.max(moved.end(), buffer.nearest(item.end()))),
                    moved,
                    Index.membersOf(element).stream()
                        .flatMap(member -> heading(member, element).stream())
                        .toList()));
  }
}
