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
 * The dominator tree of the scopes. A scope's dominator is the nearest scope that every path from
 * it outwards passes through. With the tree, the search for a name can skip the scopes that cannot
 * change its answer, as a compiler does when it puts code into SSA form. The algorithms are those
 * of Cooper, Harvey and Kennedy.
 */
final class Dominators {
  /**
   * If many sets all nest each other, the frontiers grow with the square of their number. Past this
   * total, the search skips nothing.
   */
  private static final int MOST_FRONTIER_NODES = 2_000_000;

  private static final class Node {
    final Scope scope;
    final List<Node> outer = new ArrayList<>(1);
    final List<Node> inner = new ArrayList<>(1);

    /** The dominance frontier: inner nodes where a path through this node first meets another. */
    final List<Node> frontier = new ArrayList<>(0);

    Node dominator = this;

    /** The index in {@link #inner} at which the walk goes on; -1 until the walk gets here. */
    int nextInner = -1;

    /** The position in post-order, so a dominator has a higher rank than its nodes. */
    int rank;

    /** How many nodes it dominates, itself included. They are numbered from {@link #first} on. */
    int size = 1;

    int first;

    /** How many of those numbers have been handed out. */
    int numbered = 1;

    Node(Scope scope) {
      this.scope = scope;
    }
  }

  /** The root of the tree: a made-up scope without fields, around all others. */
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
    // The scopes that are still unvisited are in, or inside, cycles with no scope around them.
    scopes.forEach(scope -> walkFrom(node(scope), order));
    outside.rank = order.size();
    Collections.reverse(order);
    findDominators(order);
    hasFrontiers = findFrontiers(order);
    for (int i = order.size() - 1; i >= 0; i--) {
      order.get(i).dominator.size += order.get(i).size;
    }
    for (Node node : order) {
      node.first = node.dominator.first + node.dominator.numbered;
      node.dominator.numbered += node.size;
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
    if (start.nextInner >= 0) {
      return;
    }
    link(start, outside);
    start.nextInner = 0;
    start.dominator = outside;
    Deque<Node> path = new ArrayDeque<>(List.of(start));
    while (!path.isEmpty()) {
      Node node = path.element();
      if (node.nextInner == node.inner.size()) {
        node.rank = order.size();
        order.add(path.pop());
        continue;
      }
      Node inner = node.inner.get(node.nextInner++);
      if (inner.nextInner < 0) {
        inner.nextInner = 0;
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

  /** Fills in the frontiers, and returns false if they grow past the limit. */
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
   * Returns a function that maps a scope to the one at which the search for a name can go on with
   * the same result: the nearest dominator that has the name, or where paths to different answers
   * branch.
   *
   * @param owners the scopes that have a field of that name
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
