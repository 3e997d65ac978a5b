package dev.nlspec.compat;

import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Element;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which element of an old list is which of the new one. */
final class Pairing<T extends Element> {
  private final List<T> before;
  private final List<T> after;
  private final IdentityHashMap<T, T> forward = new IdentityHashMap<>();
  private final IdentityHashMap<T, T> backward = new IdentityHashMap<>();

  /** Pairs by name, and then by name with '_' read as '-'. */
  Pairing(List<T> before, List<T> after) {
    this.before = before;
    this.after = after;
    by(Element::name);
    by(element -> Spelling.fold(element.name()));
  }

  /** Pairs those that are left and have one key; a null key pairs with nothing. */
  Pairing<T> by(Function<T, @Nullable Object> key) {
    Map<Object, T> open = new HashMap<>();
    added()
        .forEach(
            now ->
                Optional.ofNullable(key.apply(now)).ifPresent(own -> open.putIfAbsent(own, now)));
    removed().forEach(old -> pair(old, open.get(key.apply(old))));
    return this;
  }

  /** Pairs two elements if both are still free, and returns whether it did. */
  boolean pair(@Nullable T old, @Nullable T now) {
    if (old == null || now == null || forward.containsKey(old) || backward.containsKey(now)) {
      return false;
    }
    forward.put(old, now);
    backward.put(now, old);
    return true;
  }

  List<T> before() {
    return before;
  }

  List<T> after() {
    return after;
  }

  @Nullable T now(@Nullable T old) {
    return forward.get(old);
  }

  @Nullable T old(@Nullable T now) {
    return backward.get(now);
  }

  /** Returns whether two elements are paired with each other. */
  boolean joins(T old, T now) {
    T partner = forward.get(old);
    return partner != null && partner.name().equals(now.name());
  }

  List<T> removed() {
    return before.stream().filter(old -> !forward.containsKey(old)).toList();
  }

  List<T> added() {
    return after.stream().filter(now -> !backward.containsKey(now)).toList();
  }

  /** Gives each pair, old then new, in the new order. */
  void forEach(BiConsumer<T, T> action) {
    after.stream()
        .filter(backward::containsKey)
        .forEach(now -> action.accept(backward.get(now), now));
  }
}
