package dev.nlspec.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a schema allows at one place of a spec. Internal. */
public final class Grammar {
  /** The step from a list to its items. */
  public static final String ITEM = "-";

  /**
   * A schema object that speaks of the place.
   *
   * @param binds false for one of several alternatives, which forbids nothing
   */
  private record Part(String file, JsonNode node, boolean binds) {}

  private final SchemaFolder folder;
  private final List<Part> parts = new ArrayList<>();

  private Grammar(SchemaFolder folder, List<Part> roots) {
    this.folder = folder;
    Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Part> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Part part = open.remove();
      if (!part.node.isMissingNode() && seen.add(part.node)) {
        parts.add(part);
        open.addAll(partsOf(part));
      }
    }
  }

  /** Returns the top of a schema. One that cannot be read allows nothing; a check says why. */
  static Grammar of(SchemaFolder folder, String file) {
    return new Grammar(folder, List.of(new Part(file, folder.find(file, ""), true)));
  }

  private List<Part> partsOf(Part whole) {
    List<Part> found = new ArrayList<>();
    if (whole.node.has("$ref")) {
      String[] address = whole.node.path("$ref").asText().split("#", 2);
      String file =
          address[0].isEmpty() ? whole.file : address[0].substring(address[0].lastIndexOf('/') + 1);
      found.add(
          new Part(file, folder.find(file, address.length > 1 ? address[1] : ""), whole.binds));
    }
    for (String word : List.of("allOf", "oneOf", "anyOf")) {
      for (JsonNode node : whole.node.path(word)) {
        found.add(new Part(whole.file, node, whole.binds && word.equals("allOf")));
      }
    }
    return found;
  }

  /** Returns the place that some keys and {@link #ITEM}s lead to. */
  public Grammar at(List<String> steps) {
    Grammar place = this;
    for (String step : steps) {
      List<Part> below = new ArrayList<>();
      for (Part part : place.parts) {
        JsonNode node =
            step.equals(ITEM) ? part.node.path("items") : part.node.path("properties").path(step);
        below.add(new Part(part.file, node, part.binds));
      }
      place = new Grammar(folder, below);
    }
    return place;
  }

  /** Returns the keys that a mapping may have here, the required ones first. */
  public List<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    parts.forEach(part -> part.node.path("properties").fieldNames().forEachRemaining(keys::add));
    return keys.stream()
        .filter(key -> at(List.of(key)).isAllowed())
        .sorted(Comparator.comparing(key -> !requires(key)))
        .toList();
  }

  private boolean isAllowed() {
    return parts.stream()
        .noneMatch(part -> part.binds && part.node.isBoolean() && !part.node.asBoolean());
  }

  public boolean requires(String key) {
    return parts.stream().anyMatch(part -> words(part.node.path("required")).contains(key));
  }

  /** Returns the values that may stand here, if they can be listed. */
  public List<String> values() {
    Set<String> values = new LinkedHashSet<>();
    if (hasType("boolean")) {
      values.addAll(List.of("true", "false"));
    }
    parts.forEach(part -> values.addAll(words(part.node.path("enum"))));
    for (Part part : parts) {
      if (part.binds) {
        if (part.node.has("enum")) {
          values.retainAll(words(part.node.path("enum")));
        }
        values.removeAll(words(part.node.path("not").path("enum")));
      }
    }
    return List.copyOf(values);
  }

  /** Returns whether a list or a mapping stands here. */
  public boolean isNested() {
    return hasType("array") || hasType("object");
  }

  private boolean hasType(String type) {
    return parts.stream().anyMatch(part -> words(part.node.path("type")).contains(type));
  }

  /** Returns the description nearest to the place, or the empty string. */
  public String description() {
    return parts.stream()
        .map(part -> part.node.path("description").asText())
        .filter(text -> !text.isBlank())
        .findFirst()
        .orElse("");
  }

  private static List<String> words(JsonNode node) {
    List<String> words = new ArrayList<>();
    if (node.isTextual()) {
      words.add(node.asText());
    }
    node.forEach(item -> words.add(item.asText()));
    return words;
  }
}
