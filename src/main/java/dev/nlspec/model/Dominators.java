package dev.nlspec.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * For each scope, the nearest one that all its ways out pass through. With these, the search for a
 * name can leap over the scopes that cannot change its answer, as a compiler does when it puts code
 * into SSA form. The algorithms are those of Cooper, Harvey and Kennedy.
 */
final class Dominators {
  /**
   * Sets that nest each other all round have frontiers that grow with the square of their number.
   */
  private static final int MOST_FRONTIER_NODES = 2_000_000;

  private static final class Node {
    final Scope scope;
    final List<Node> outer = new ArrayList<>(1);
    final List<Node> inner = new ArrayList<>(1);

    /** Where ways out through this node first meet ways out that avoid it. */
    final List<Node> frontier = new ArrayList<>(0);

    Node dominator = this;
    int visited = -1;
    int rank;

    /** The nodes that it dominates, itself included, have so many numbers from {@code first}. */
    int size = 1;

    int first;
    int given = 1;

    Node(Scope scope) {
      this.scope = scope;
    }
  }

  /** It lies around all scopes, and has no fields. */
  private final Node outside = new Node(new Scope(null, null));

  private final Map<Scope, Node> nodes = new HashMap<>();

  private final boolean hasFrontiers;

  Dominators(List<Scope> scopes) {
    scopes.forEach(scope -> nodes.put(scope, new Node(scope)));
    for (Scope scope : scopes) {
      scope.around().forEach(outer -> link(node(scope), node(outer)));
    }
    List<Node> order = new ArrayList<>();
    scopes.stream()
        .filter(scope -> scope.around().isEmpty())
        .forEach(scope -> walkFrom(node(scope), order));
    // What is left lies in cycles that nothing is around.
    scopes.forEach(scope -> walkFrom(node(scope), order));
    outside.rank = order.size();
    Collections.reverse(order);
    findDominators(order);
    hasFrontiers = findFrontiers(order);
    for (int i = order.size() - 1; i >= 0; i--) {
      order.get(i).dominator.size += order.get(i).size;
    }
    for (Node node : order) {
      node.first = node.dominator.first + node.dominator.given;
      node.dominator.given += node.size;
    }
  }

  private Node node(Scope scope) {
    return requireNonNull(nodes.get(scope));
  }

  private static void link(Node inner, Node outer) {
    inner.outer.add(outer);
    outer.inner.add(inner);
  }

  /**
   * Adds the new nodes inside one in post-order, with a stack of its own since nests may be deep.
   */
  private void walkFrom(Node start, List<Node> order) {
    if (start.visited >= 0) {
      return;
    }
    link(start, outside);
    start.visited = 0;
    start.dominator = outside;
    Deque<Node> path = new ArrayDeque<>(List.of(start));
    while (!path.isEmpty()) {
      Node node = path.element();
      if (node.visited == node.inner.size()) {
        node.rank = order.size();
        order.add(path.pop());
        continue;
      }
      Node inner = node.inner.get(node.visited++);
      if (inner.visited < 0) {
        inner.visited = 0;
        inner.dominator = node;
        path.push(inner);
      }
    }
  }

  /** Starts from the tree of the walk, and moves each node up until nothing changes. */
  private static void findDominators(List<Node> order) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Node node : order) {
        int before = node.dominator.rank;
        for (Node outer : node.outer) {
          node.dominator = common(node.dominator, outer);
        }
        changed |= node.dominator.rank != before;
      }
    }
  }

  private static Node common(Node one, Node other) {
    Node left = one;
    Node right = other;
    while (left.rank != right.rank) {
      if (left.rank < right.rank) {
        left = left.dominator;
      } else {
        right = right.dominator;
      }
    }
    return left;
  }

  /** Returns whether they are within the limit. */
  private static boolean findFrontiers(List<Node> order) {
    int total = 0;
    for (Node node : order) {
      Set<Node> passed = new HashSet<>(List.of(node.dominator));
      for (Node outer : node.outer) {
        for (Node step = outer; passed.add(step); step = step.dominator) {
          step.frontier.add(node);
        }
      }
      total += passed.size();
      if (total > MOST_FRONTIER_NODES) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes the scopes that have a name. For any scope, the result gives one with the same answer:
   * the nearest dominator that has the name, or at which ways to different answers part.
   */
  UnaryOperator<Scope> leapsTo(List<Scope> owners) {
    if (!hasFrontiers) {
      return UnaryOperator.identity();
    }
    NavigableMap<Integer, Node> stops = new TreeMap<>();
    Deque<Node> open = new ArrayDeque<>(owners.stream().map(this::node).toList());
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (stops.put(node.first, node) == null) {
        open.addAll(node.frontier);
      }
    }
    NavigableMap<Integer, Scope> nearest = new TreeMap<>(Map.of(0, outside.scope));
    for (Node stop : stops.values()) {
      nearest.putIfAbsent(
          stop.first + stop.size, requireNonNull(nearest.floorEntry(stop.first)).getValue());
      nearest.put(stop.first, stop.scope);
    }
    return scope -> requireNonNull(nearest.floorEntry(node(scope).first)).getValue();
  }
}
