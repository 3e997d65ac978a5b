package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out what depends on how shapes nest: their order in C, which are held by a pointer, which
 * are sent or received, and where each selector comes from.
 */
final class Nesting {
  /**
   * Each member of a request gets a setter, at any depth, so their number can grow exponentially.
   */
  private static final long MOST_MEMBERS = 100_000;

  private static final int DEEPEST = 64;

  private final Obstacles obstacles;
  private final List<Shape> order = new ArrayList<>();
  private final Set<Shape> open = new HashSet<>();
  private final Set<Shape> done = new HashSet<>();
  private final Map<Shape, Long> members = new HashMap<>();
  private final Map<Shape, Integer> depths = new HashMap<>();
  private final Map<Shape, List<Shape>> outers = new HashMap<>();

  private Nesting(Obstacles obstacles) {
    this.obstacles = obstacles;
  }

  /** Completes all shapes, and returns the nests, each after those that it holds in place. */
  static List<Shape> settle(List<Shape> messages, List<Shape> nests, Obstacles obstacles) {
    Nesting nesting = new Nesting(obstacles);
    List<Shape> all = Stream.concat(messages.stream(), nests.stream()).toList();
    for (Shape shape : all) {
      shape.recursive = shape.inners().anyMatch(shape::equals);
      shape
          .inners()
          .forEach(
              inner -> nesting.outers.computeIfAbsent(inner, key -> new ArrayList<>()).add(shape));
    }
    all.forEach(nesting::place);
    for (Shape shape : all) {
      if (shape.isMessage()) {
        shape.inners().forEach(inner -> markDirection(inner, shape));
      }
      if (shape.slots.stream().anyMatch(slot -> slot.isPointerIn(shape))) {
        nesting.markPointers(shape);
      }
    }
    all.stream().filter(shape -> shape.received).forEach(nesting::findSelectors);
    return nesting.order;
  }

  /** Orders a shape after its members, and breaks each cycle at the shape where it was entered. */
  private void place(Shape shape) {
    if (done.contains(shape)) {
      return;
    }
    open.add(shape);
    long count = shape.slots.size();
    int depth = 0;
    for (Slot slot : shape.slots) {
      Shape inner = slot.inner();
      if (inner != null && !slot.isArray() && !slot.isPointerIn(shape)) {
        if (open.contains(inner)) {
          inner.recursive = true;
        } else {
          place(inner);
          count += members.getOrDefault(inner, 0L);
          depth = Math.max(depth, depths.getOrDefault(inner, 0) + 1);
        }
      }
    }
    if (count > MOST_MEMBERS || depth > DEEPEST) {
      obstacles.add(
          shape.element.span(),
          "the C struct of "
              + shape.element.title()
              + " would have more than "
              + (depth > DEEPEST
                  ? DEEPEST + " levels"
                  : MOST_MEMBERS + " members, with the nested ones"));
    } else {
      members.put(shape, count);
      depths.put(shape, depth);
    }
    open.remove(shape);
    done.add(shape);
    if (!shape.isMessage()) {
      order.add(shape);
    }
  }

  /** Marks a shape, and all inside it, as sent or received like the message that holds it. */
  private static void markDirection(Shape shape, Shape message) {
    if ((message.sent && !shape.sent) || (message.received && !shape.received)) {
      shape.sent |= message.sent;
      shape.received |= message.received;
      shape.inners().forEach(inner -> markDirection(inner, message));
    }
  }

  private void markPointers(Shape shape) {
    if (!shape.holdsPointers) {
      shape.holdsPointers = true;
      outers.getOrDefault(shape, List.of()).forEach(this::markPointers);
    }
  }

  private void findSelectors(Shape shape) {
    for (Slot slot : shape.slots) {
      String selector = slot.selector();
      if (selector != null) {
        find(shape, selector, slot.element().source().valueSpan("selector"));
      }
    }
  }

  /** Seeks a selector from a shape outwards. Each shape on the way gets it as a parameter. */
  private void find(Shape shape, String selector, Span place) {
    Slot supply = shape.attribute(selector);
    if (supply != null) {
      boolean named = supply.kind() == Slot.Kind.NUMBER && supply.values() != null;
      if (supply.kind() != Slot.Kind.STRING && !named) {
        obstacles.add(place, "a selector must be one string, or one number with an enum");
      }
    } else if (shape.header != null && shape.header.members().get(selector) != null) {
      obstacles.add(place, "user-space code cannot take a selector from a fixed header");
    } else if (shape.isMessage()) {
      obstacles.add(
          place,
          "a reply of "
              + shape.element.title()
              + " has this sub-message, but does not list "
              + quote(selector));
    } else if (shape.outerSelectors.add(selector)) {
      outers.getOrDefault(shape, List.of()).stream()
          .filter(outer -> outer.received)
          .forEach(outer -> find(outer, selector, place));
    }
  }
}
