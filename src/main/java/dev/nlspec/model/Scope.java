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
 * One step on the way out of a sub-message: an attribute, a set, a fixed header or a sub-message.
 * Each remembers its answer for the name last sought, so that the search for one name passes it
 * once, however many attributes have that selector.
 */
final class Scope {
  private final List<Scope> around = new ArrayList<>();
  private final @Nullable Named<? extends Field> fields;
  private final @Nullable Attribute holder;
  private @Nullable String sought;

  /** Where the search goes on from here: the scopes around, or others with the same answers. */
  private List<Scope> ways = around;

  private @Nullable Selection answer;
  private int next;
  private int order;
  private int lowest;

  /** Takes the fields that are in sight here, and the attribute that they are beside. */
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

  /** Returns all fields that are in sight on the ways out, nearest first. */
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

  /** Gives the scopes of one cycle, the last on the stack, the answers of all that is around it. */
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
