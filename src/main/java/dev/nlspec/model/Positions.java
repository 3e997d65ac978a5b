package dev.nlspec.model;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of the {@link Index} that goes by place, which only an editor needs. */
final class Positions {
  /** One name in the text, or an alias of one, with all that it declares and uses. */
  private record Place(Span span, List<Element> declared, List<Use> uses) {}

  private final Index index;
  private final NavigableMap<Integer, Place> places = new TreeMap<>();

  Positions(Index index) {
    this.index = index;
    for (Element element : index.elements()) {
      add(Index.declarationOf(element)).declared.add(element);
      Scalar name = NameSpans.nameOf(element);
      if (name.isAlias()) {
        add(name.site()).declared.add(element);
      }
    }
    for (Use use : index.uses()) {
      add(use.span()).uses.add(use);
      if (use.written().isAlias()) {
        add(use.written().site()).uses.add(use);
      }
    }
  }

  private Place add(Span span) {
    return places.computeIfAbsent(
        span.start(), start -> new Place(span, new ArrayList<>(), new ArrayList<>()));
  }

  private @Nullable Place at(int offset) {
    Map.Entry<Integer, Place> before = places.floorEntry(offset);
    return before == null || before.getValue().span.end() < offset ? null : before.getValue();
  }

  @Nullable Element elementAt(int offset) {
    Place place = at(offset);
    return place == null
        ? null
        : Stream.concat(
                place.declared.stream(), place.uses.stream().flatMap(use -> use.targets().stream()))
            .findFirst()
            .orElse(null);
  }

  List<Use> usesAt(int offset) {
    Place place = at(offset);
    return place == null ? List.of() : List.copyOf(place.uses);
  }

  List<Span> spansOf(Element start) {
    NavigableMap<Integer, Span> found = new TreeMap<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Element> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Element element = open.remove();
      if (!seen.add(element)) {
        continue;
      }
      List<Span> spans = new ArrayList<>(List.of(Index.declarationOf(element)));
      index.usesOf(element).forEach(use -> spans.add(use.span()));
      for (Span span : spans) {
        if (found.putIfAbsent(span.start(), span) == null) {
          Place place = requireNonNull(places.get(span.start()));
          open.addAll(place.declared);
          place.uses.stream().map(Use::targets).filter(seen::add).forEach(open::addAll);
        }
      }
    }
    return List.copyOf(found.values());
  }
}
