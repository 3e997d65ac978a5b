package dev.nlspec.model;

import dev.nlspec.yaml.Scalar;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one list in a spec. As in the kernel's loader, a name given twice keeps its first
 * position and its last definition; iteration follows that view.
 */
public final class Named<T extends Element> implements Iterable<T> {
  private final List<T> all;
  private final Map<String, T> byName = new LinkedHashMap<>();
  private final List<T> distinct;
  private final boolean complete;
  private @Nullable Derived derived;

  Named(List<T> all, boolean complete) {
    this.all = List.copyOf(all);
    this.complete = complete;
    for (T element : all) {
      byName.put(element.name(), element);
    }
    this.distinct = byName.size() == all.size() ? this.all : List.copyOf(byName.values());
  }

  /** Returns the store of the family that has this list. */
  synchronized Derived derivedFrom(Family family) {
    if (derived == null || !derived.belongsTo(family)) {
      derived = new Derived(family);
    }
    return derived;
  }

  /** Returns every element as written, duplicates included. */
  public List<T> all() {
    return all;
  }

  /** Returns one element for each name. */
  public List<T> list() {
    return distinct;
  }

  public @Nullable T get(@Nullable String name) {
    return byName.get(name);
  }

  /** Returns the element that a reference names, if there is a reference and it resolves. */
  public @Nullable T find(@Nullable Scalar reference) {
    return reference == null ? null : byName.get(reference.text());
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(byName.keySet());
  }

  /** Returns whether the name is surely absent: not if the list had items too broken to name. */
  public boolean lacks(String name) {
    return complete && !byName.containsKey(name);
  }

  public boolean isComplete() {
    return complete;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public Stream<T> stream() {
    return distinct.stream();
  }

  @Override
  public Iterator<T> iterator() {
    return distinct.iterator();
  }
}
