package dev.nlspec.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A node of the graph in which selectors are looked up: an attribute, a set, a fixed header or a
 * sub-message, with edges to the scopes around it. Each remembers its answer for the name last
 * sought, so the search for one name visits it once, however many attributes have that selector.
 */
final class Scope {
  private final List<Scope> around = new ArrayList<>();
  private final @Nullable Named<? extends Field> fields;
  private final @Nullable Attribute holder;
  private @Nullable String sought;

  /** Where the search goes on from here: the scopes around, or others with the same answers. */
  private List<Scope> ways = around;

  private @Nullable Selection answer;
  // The state of Tarjan's algorithm: the next of the ways to follow, the position on the stack of
  // unanswered scopes, and the lowest such position that can be reached from here.
  private int next;
  private int order;
  private int lowest;

  /**
   * Takes the fields that a selector can name here, and for an attribute's scope that attribute.
   */
  Scope(@Nullable Named<? extends Field> fields, @Nullable Attribute holder) {
    this.fields = fields;
    this.holder = holder;
  }

  void liesIn(Scope outer) {
    around.add(outer);
  }

  List<Scope> around() {
    return around;
  }

  @Nullable Named<? extends Field> fields() {
    return fields;
  }

  /** Returns the fields of this scope and of all scopes around it, nearest first. */
  List<Field> fieldsAround() {
    List<Field> found = new ArrayList<>();
    Set<Scope> seen = new HashSet<>(List.of(this));
    Deque<Scope> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Scope scope = open.remove();
      if (scope.fields != null) {
        found.addAll(scope.fields.list());
      }
      scope.around.stream().filter(seen::add).forEach(open::add);
    }
    return found;
  }

  /**
   * Finds the nearest fields of a name. Recursive nests form cycles, whose scopes all have one
   * answer; Tarjan's algorithm finds those, with a stack of its own since nests may be deep.
   */
  Selection find(String name, UnaryOperator<List<Scope>> shortcut) {
    Deque<Scope> path = new ArrayDeque<>();
    Deque<Scope> unanswered = new ArrayDeque<>();
    enter(name, shortcut, path, unanswered);
    while (!path.isEmpty()) {
      Scope scope = path.element();
      if (scope.next == scope.ways.size()) {
        path.pop();
        if (scope.lowest == scope.order) {
          answerFrom(scope.order, unanswered);
        }
        continue;
      }
      Scope outer = scope.ways.get(scope.next);
      if (!outer.enter(name, shortcut, path, unanswered)) {
        scope.next++;
        if (outer.answer == null) {
          scope.lowest = Math.min(scope.lowest, outer.lowest);
        }
      }
    }
    return requireNonNull(answer);
  }

  /** Returns whether this scope is new to the search for a name. */
  private boolean enter(
      String name,
      UnaryOperator<List<Scope>> shortcut,
      Deque<Scope> path,
      Deque<Scope> unanswered) {
    if (name.equals(sought)) {
      return false;
    }
    sought = name;
    Field field = fields == null ? null : fields.get(name);
    answer = field == null ? null : Selection.of(field, holder);
    if (field == null) {
      ways = shortcut.apply(around);
      next = 0;
      order = unanswered.size();
      lowest = order;
      path.push(this);
      unanswered.push(this);
    }
    return true;
  }

  /** Pops one cycle off the stack. Its scopes all get the union of the answers around the cycle. */
  private static void answerFrom(int first, Deque<Scope> unanswered) {
    List<Scope> cycle = new ArrayList<>(1);
    List<Selection> parts = new ArrayList<>(1);
    while (unanswered.size() > first) {
      Scope scope = unanswered.pop();
      cycle.add(scope);
      for (Scope outer : scope.ways) {
        if (outer.answer != null) {
          parts.add(outer.answer);
        }
      }
    }
    Selection all = Selection.union(parts);
    for (Scope scope : cycle) {
      scope.answer = all;
    }
  }
}
