package dev.nlspec.c.source;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The constants that one file defines as other names of each other. Internal. */
public final class Aliases {
  private final Map<String, List<String>> others = new HashMap<>();

  /** An enumerator counts only within its own enum: another enum merely borrows the number. */
  Aliases(CFile code) {
    for (CDefinition definition : code.definitions()) {
      int at = definition.at();
      String other = "";
      if (definition.kind() == CDefinition.Kind.CONSTANT) {
        other = code.identifier(definition.body());
      } else if (definition.kind() == CDefinition.Kind.ENUMERATOR
          && code.is(at + 1, "=")
          && (code.is(at + 3, ",") || code.is(at + 3, "}"))
          && code.definitions(code.text(at + 2)).stream()
              .anyMatch(first -> first.body().equals(definition.body()))) {
        other = code.text(at + 2);
      }
      if (!other.isEmpty()
          && !other.equals(definition.name())
          && Character.isUpperCase(other.charAt(0))) {
        others.computeIfAbsent(other, name -> new ArrayList<>()).add(definition.name());
        others.computeIfAbsent(definition.name(), name -> new ArrayList<>()).add(other);
      }
    }
  }

  /** Returns a name and then its aliases. */
  public Set<String> of(String name) {
    Set<String> all = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(name));
    while (!waiting.isEmpty()) {
      String next = waiting.remove();
      if (all.add(next)) {
        waiting.addAll(others.getOrDefault(next, List.of()));
      }
    }
    return all;
  }
}
