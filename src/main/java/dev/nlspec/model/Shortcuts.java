package dev.nlspec.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Switches a long search for a selector over to {@link Dominators}, so that a huge spec does not
 * take quadratic time. Usual specs never get that far.
 */
final class Shortcuts {
  /**
   * A search takes this many plain steps, and one for each scope with its name, before it leaps.
   */
  private static final int PLAIN_STEPS = 200;

  private final List<Scope> scopes;
  private final Map<String, List<List<Scope>>> owners = new HashMap<>();
  private @Nullable Dominators dominators;

  Shortcuts(List<Scope> scopes) {
    this.scopes = scopes;
  }

  /** Returns a function that maps the scopes around one to those that the search visits next. */
  UnaryOperator<List<Scope>> forName(String name) {
    return new UnaryOperator<>() {
      private int steps;
      private int allowed = PLAIN_STEPS;
      private @Nullable UnaryOperator<Scope> leaps;

      @Override
      public List<Scope> apply(List<Scope> around) {
        if (++steps == PLAIN_STEPS) {
          allowed += ownersOf(name).stream().mapToInt(List::size).sum();
        }
        if (leaps == null && steps > allowed) {
          leaps = dominators().leapsTo(ownersOf(name).stream().flatMap(List::stream).toList());
        }
        return leaps == null ? around : around.stream().map(leaps).toList();
      }
    };
  }

  private Dominators dominators() {
    if (dominators == null) {
      dominators = new Dominators(scopes);
    }
    return dominators;
  }

  /** Returns the scopes that have a field of some name, grouped by their set or struct. */
  private List<List<Scope>> ownersOf(String name) {
    if (owners.isEmpty()) {
      Map<Named<?>, List<Scope>> byFields = new HashMap<>();
      for (Scope scope : scopes) {
        if (scope.fields() != null) {
          byFields.computeIfAbsent(scope.fields(), key -> new ArrayList<>()).add(scope);
        }
      }
      byFields.forEach(
          (fields, group) ->
              fields
                  .names()
                  .forEach(
                      each -> owners.computeIfAbsent(each, key -> new ArrayList<>()).add(group)));
    }
    return owners.getOrDefault(name, List.of());
  }
}
