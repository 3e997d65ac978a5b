package dev.nlspec.editor;

import dev.nlspec.finding.Span;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the names of a family by place, and the places by name, in the text that it came from. */
record Navigation(Family family) {
  /** A name or its alias, with the elements that it declares or else stands for. */
  record Name(Span span, List<Element> elements) {}

  Optional<Name> nameAt(int offset) {
    Index index = Index.of(family);
    Element first = index.elementAt(offset);
    if (first == null) {
      return Optional.empty();
    }
    Optional<Span> declared = holding(offset, Index.declarationOf(first), Index.nameOf(first));
    if (declared.isPresent()) {
      return Optional.of(new Name(declared.get(), List.of(first)));
    }
    return index.usesAt(offset).stream()
        .flatMap(use -> holding(offset, use.span(), use.written()).stream())
        .findFirst()
        .map(span -> new Name(span, targetsAt(offset)));
  }

  private static Optional<Span> holding(int offset, Span name, Scalar written) {
    return Stream.of(name, written.isAlias() ? written.site() : name)
        .filter(span -> span.start() <= offset && offset <= span.end())
        .findFirst();
  }

  private List<Element> targetsAt(int offset) {
    Set<Element> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return Index.of(family).usesAt(offset).stream()
        .flatMap(use -> use.targets().stream())
        .filter(seen::add)
        .toList();
  }

  /** Returns where the name at an offset is declared. */
  List<Span> definitions(int offset) {
    List<Element> targets = targetsAt(offset);
    if (targets.isEmpty()) {
      targets = nameAt(offset).map(Name::elements).orElse(List.of());
    }
    return targets.stream().map(Index::declarationOf).distinct().toList();
  }

  /** Returns each place of the name at an offset, and each alias that repeats one of them. */
  List<Occurrence> occurrences(int offset) {
    Index index = Index.of(family);
    Element element = index.elementAt(offset);
    if (element == null) {
      return List.of();
    }
    Map<Integer, Occurrence> found = new TreeMap<>();
    for (Span span : index.spansOf(element)) {
      found.put(span.start(), new Occurrence(span, targetsAt(span.start()).isEmpty()));
    }
    for (Node alias : aliases()) {
      if (found.values().stream().anyMatch(place -> alias.span().contains(place.span()))) {
        found.put(alias.site().start(), new Occurrence(alias.site(), false));
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns the aliases in reading order, in which each comes after those in its value. */
  List<Node> aliases() {
    Map<Integer, Node> found = new TreeMap<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> open = new ArrayDeque<>(List.of(family.source()));
    while (!open.isEmpty()) {
      Node node = open.remove();
      if (node.isAlias()) {
        found.put(node.site().start(), node);
      } else if (node instanceof Mapping mapping && seen.add(node)) {
        mapping.pairs().forEach(pair -> open.add(pair.value()));
      } else if (node instanceof Sequence list && seen.add(node)) {
        open.addAll(list.items());
      }
    }
    return List.copyOf(found.values());
  }
}
