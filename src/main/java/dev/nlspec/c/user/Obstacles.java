package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.gen.Generator;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Scalar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What keeps user-space code from being generated. A fault that is met twice counts once. */
final class Obstacles {
  private final Map<String, Finding> found = new LinkedHashMap<>();

  void add(Span place, String message) {
    found.putIfAbsent(place.start() + " " + message, Generator.UNFIT.at(place, message));
  }

  void unresolved(Scalar name, String noun) {
    add(name.span(), "no " + noun + " is named " + quote(name.text()));
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  List<Finding> findings() {
    return Finding.inOrder(List.copyOf(found.values()));
  }
}
