package dev.nlspec.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the level at which something that a spec's own level refuses would be allowed. */
final class LevelAdvice {
  private final SchemaFolder bundled;
  private final JsonNode spec;

  LevelAdvice(SchemaFolder bundled, JsonNode spec) {
    this.bundled = bundled;
    this.spec = spec;
  }

  /** Returns the nearest level above the given one that allows a place, else the nearest below. */
  Optional<String> levelFor(List<Object> steps, String current) {
    List<String> levels = SchemaCheck.LEVELS;
    int own = levels.indexOf(current);
    List<String> order = new ArrayList<>(levels.subList(own + 1, levels.size()));
    for (int i = own - 1; i >= 0; i--) {
      order.add(levels.get(i));
    }
    return order.stream().filter(level -> allows(level, steps)).findFirst();
  }

  /** Returns whether a bundled level has the key or word at a place, and all keys above it. */
  boolean allows(String level, List<Object> steps) {
    Set<List<Object>> refused = refusals(level, branch(spec, steps));
    List<Object> inBranch =
        steps.stream().<Object>map(step -> step instanceof Integer ? 0 : step).toList();
    for (int length = 1; length <= steps.size(); length++) {
      if (refused.contains(inBranch.subList(0, length))) {
        return false;
      }
    }
    return SchemaCheck.LEVELS.contains(level);
  }

  /** Returns whether a violation is about a key or a word that another level might allow. */
  static boolean concerns(Violation violation) {
    return violation.isForbiddenKey()
        || (violation.error().getInstanceNode().isTextual()
            && Set.of("enum", "const", "not").contains(violation.keyword()));
  }

  /**
   * Returns a node with only what bears on a place in it: one item of each list on the way, and the
   * keys of the language beside the way, without their contents. That saves validating the rest.
   */
  private static JsonNode branch(JsonNode node, List<Object> steps) {
    Object step = steps.isEmpty() ? null : steps.get(0);
    List<Object> rest = steps.isEmpty() ? steps : steps.subList(1, steps.size());
    if (node.isArray()) {
      ArrayNode list = JsonNodeFactory.instance.arrayNode();
      return step instanceof Integer index ? list.add(branch(node.path(index), rest)) : list;
    }
    if (!node.isObject()) {
      return node;
    }
    ObjectNode object = JsonTrees.object();
    if (step instanceof String wanted) {
      for (String key : Vocabulary.keys()) {
        if (node.has(key)) {
          object.set(key, branch(node.get(key), List.of()));
        }
      }
      if (node.has(wanted)) {
        object.set(wanted, branch(node.get(wanted), rest));
      }
    }
    return object;
  }

  private Set<List<Object>> refusals(String level, JsonNode branch) {
    Set<List<Object>> refused = new HashSet<>();
    bundled
        .fileFor(level)
        .ifPresent(
            file -> {
              for (Violation violation : Violation.of(bundled.validate(file, branch))) {
                if (concerns(violation)) {
                  refused.add(violation.steps());
                }
              }
            });
    return refused;
  }
}
