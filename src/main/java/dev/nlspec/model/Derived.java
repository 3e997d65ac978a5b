package dev.nlspec.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Caches values that are computed from one family, such as its index. {@link Family} is a record
 * and can have no mutable field, so the cache is stored in its list of sets. That way it needs no
 * global table, and is freed with the family. Internal.
 */
public final class Derived {
  private final Family family;
  private final Map<Class<?>, Object> values = new HashMap<>();

  Derived(Family family) {
    this.family = family;
  }

  /** Returns a family's one value of a type, and computes it on the first call. */
  public static <T> T of(Family family, Class<T> type, Function<Family, T> compute) {
    return family.sets().derivedFrom(family).get(type, compute);
  }

  @SuppressWarnings("ReferenceEquality") // A record's equality would compare every element.
  boolean belongsTo(Family other) {
    return family == other;
  }

  private synchronized <T> T get(Class<T> type, Function<Family, T> compute) {
    Object value = values.get(type);
    if (value == null) {
      value = compute.apply(family);
      values.put(type, value);
    }
    return type.cast(value);
  }
}
