package dev.nlspec.draft;

import dev.nlspec.model.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all traces have seen of the insides of nests, and of attributes that repeat. */
final class Nests {
  /**
   * What a nest holds.
   *
   * @param isIndexed whether each member is wrapped in a nest whose id is only a counter
   */
  record Content(Block set, boolean isIndexed) {}

  private final Map<Id, Map<Content, Set<Id>>> sent = new HashMap<>();
  private final Map<Id, Set<Content>> parsed = new HashMap<>();
  private final Map<Id, Type> elements = new HashMap<>();
  private final Map<Id, String> repeated = new HashMap<>();

  void sentIn(Id nest, Id member, boolean isIndexed) {
    sent.computeIfAbsent(nest, key -> new LinkedHashMap<>())
        .computeIfAbsent(new Content(member.block(), isIndexed), key -> new HashSet<>())
        .add(member);
  }

  void parsedAs(Id nest, Block set, boolean isIndexed) {
    parsed.computeIfAbsent(nest, key -> new LinkedHashSet<>()).add(new Content(set, isIndexed));
  }

  /** Notes that a nest is an array of integers. */
  void holds(Id nest, Type element) {
    elements.putIfAbsent(nest, element);
  }

  void repeats(Id attribute, String place) {
    repeated.putIfAbsent(attribute, place);
  }

  /** Returns what is sent in a nest, the set with the most members first. */
  List<Content> sentIn(Id nest) {
    return sent.getOrDefault(nest, Map.of()).entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .map(Map.Entry::getKey)
        .toList();
  }

  List<Content> parsedAs(Id nest) {
    return List.copyOf(parsed.getOrDefault(nest, Set.of()));
  }

  @Nullable Type elementOf(Id nest) {
    return elements.get(nest);
  }

  /** Returns the place of a loop that sends or reads an attribute. */
  @Nullable String loopOf(Id attribute) {
    return repeated.get(attribute);
  }
}
