package dev.nlspec.model;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads lists and numbers for the resolvers, and notes what it has to pass over. */
final class Reading {
  /** Ids are far smaller than this, and sums of such numbers cannot overflow a long. */
  private static final int MAX_ID_BITS = 53;

  private final List<Finding> gaps = new ArrayList<>();

  List<Finding> gaps() {
    return Finding.inOrder(gaps);
  }

  void gap(Span place, String message) {
    gaps.add(ModelFaults.UNRESOLVED.at(place.firstLine(), message));
  }

  /** Returns a list's items as mappings. A nameless one is kept, since it still takes an id. */
  List<Mapping> items(Mapping owner, String key, String nameKey) {
    if (owner.has(key) && !(owner.get(key) instanceof Sequence)) {
      gap(owner.keySpan(key), quote(key) + " is not a list");
    }
    List<Mapping> items = new ArrayList<>();
    for (Node node : owner.items(key)) {
      Mapping item;
      if (node instanceof Mapping mapping) {
        item = mapping;
      } else {
        item =
            node instanceof Scalar name && key.equals("entries")
                ? Mapping.ofName(name)
                : Mapping.empty(node.span());
      }
      if (item.scalar(nameKey) == null) {
        gap(item.head(), "an item of " + quote(key) + " has no " + quote(nameKey));
      }
      items.add(item);
    }
    return items;
  }

  /** Builds the element of each item that has a name. */
  <T extends Element> Named<T> list(
      Mapping owner, String key, String nameKey, BiFunction<String, Mapping, T> build) {
    List<T> elements = new ArrayList<>();
    for (Mapping item : items(owner, key, nameKey)) {
      String name = item.text(nameKey);
      if (name != null) {
        elements.add(build.apply(name, item));
      }
    }
    return named(elements, owner, key);
  }

  /** Returns the elements of a list, which is complete if each of its items has become one. */
  static <T extends Element> Named<T> named(List<T> elements, Mapping owner, String key) {
    return named(elements, owner, key, 0);
  }

  /** Likewise, where {@code leftOut} items are readable but have no element on purpose. */
  static <T extends Element> Named<T> named(
      List<T> elements, Mapping owner, String key, int leftOut) {
    boolean readable = !owner.has(key) || owner.get(key) instanceof Sequence;
    return new Named<>(elements, readable && elements.size() + leftOut == owner.items(key).size());
  }

  /** Returns an item's explicit value, if it has a usable one. */
  @Nullable BigInteger value(Mapping item) {
    BigInteger value = item.integer("value");
    if (value == null && item.has("value")) {
      gap(item.valueSpan("value"), "'value' is not a number");
    }
    return value;
  }

  /** Returns an item's explicit id, else the one that it would get anyway. */
  long id(Mapping item, long implicit) {
    BigInteger value = value(item);
    if (value != null && value.bitLength() > MAX_ID_BITS) {
      gap(item.valueSpan("value"), value + " is too large to be an id");
      return implicit;
    }
    return value == null ? implicit : value.longValue();
  }
}
