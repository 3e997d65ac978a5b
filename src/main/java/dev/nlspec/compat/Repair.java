package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Element;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values that give one sequence its old numbers back, and each new element a free one. */
final class Repair<T extends Element> {
  /**
   * Where an element's number is written.
   *
   * @param words that place in a sentence, as in "on 'mtu'"
   */
  record Slot(Mapping source, String words) {
    static Slot on(Element element) {
      return new Slot(element.source(), "on " + quote(element.name()));
    }
  }

  private final List<T> elements;
  private final IdentityHashMap<T, String> edits = new IdentityHashMap<>();
  private @Nullable T misplaced;

  /**
   * Works out the edits.
   *
   * @param number an element's number; null if it takes no part in the sequence
   * @param ordered whether the last element sets the maximum in C, and so must be the highest
   */
  Repair(
      Pairing<T> pairing,
      Function<T, @Nullable BigInteger> number,
      Function<T, Slot> slot,
      boolean ordered) {
    elements = pairing.after().stream().filter(now -> number.apply(now) != null).toList();
    List<BigInteger> old = pairing.before().stream().map(number).filter(Objects::nonNull).toList();
    if (old.isEmpty() || elements.isEmpty()) {
      return;
    }
    TreeSet<BigInteger> taken = new TreeSet<>(old);
    boolean endedHighest = taken.last().equals(old.get(old.size() - 1));
    List<BigInteger> wanted = new ArrayList<>();
    for (T now : elements) {
      BigInteger unedited =
          wanted.isEmpty() || slot.apply(now).source().has("value")
              ? requireNonNull(number.apply(now))
              : wanted.get(wanted.size() - 1).add(BigInteger.ONE);
      T was = pairing.old(now);
      BigInteger kept = was == null ? null : number.apply(was);
      BigInteger own =
          kept != null
              ? kept
              : taken.contains(unedited) ? taken.last().add(BigInteger.ONE) : unedited;
      taken.add(own);
      wanted.add(own);
      if (!own.equals(unedited)) {
        edits.put(now, edit(own, slot.apply(now)));
      }
    }
    int highest = wanted.lastIndexOf(Collections.max(wanted));
    if (ordered && endedHighest && highest < elements.size() - 1) {
      T last = elements.get(highest);
      misplaced = last;
      if (!slot.apply(last).source().has("value")) {
        edits.put(last, edit(wanted.get(highest), slot.apply(last)));
      }
    }
  }

  private static String edit(BigInteger value, Slot slot) {
    return "'value: " + value + "' " + slot.words();
  }

  /** Returns the elements of the sequence, in their new order. */
  List<T> elements() {
    return elements;
  }

  /** Returns what to write for an element, as in "'value: 2' on 'mtu'", or null. */
  @Nullable String editOf(T element) {
    return edits.get(element);
  }

  /** Returns the element that belongs at the end once the values are written, or null. */
  @Nullable T misplaced() {
    return misplaced;
  }
}
