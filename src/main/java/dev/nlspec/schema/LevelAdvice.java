package dev.nlspec.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the level at which something that a spec's own level refuses would be allowed. */
final class LevelAdvice {
  private final SchemaFolder bundled;
  private final JsonNode spec;
  private final Map<String, Set<List<Object>>> refusals = new HashMap<>();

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
    Set<List<Object>> refused = refusals.computeIfAbsent(level, this::refusals);
    for (int length = 1; length <= steps.size(); length++) {
      if (refused.contains(steps.subList(0, length))) {
        return false;
      }
    }
    return SchemaCheck.LEVELS.contains(level);
  }

  static boolean concerns(Violation violation) {
    return violation.isForbiddenKey()
        || (violation.error().getInstanceNode().isTextual()
            && Set.of("enum", "const", "not").contains(violation.keyword()));
  }

  private Set<List<Object>> refusals(String level) {
    Set<List<Object>> refused = new HashSet<>();
    bundled
        .fileFor(level)
        .ifPresent(
            file -> {
              for (Violation violation : Violation.of(bundled.validate(file, spec))) {
                if (concerns(violation)) {
                  refused.add(violation.steps());
                }
              }
            });
    return refused;
  }
}
