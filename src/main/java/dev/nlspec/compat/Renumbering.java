package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Element;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Traces the changed numbers of one list back to their causes, and reports each cause once. */
final class Renumbering<T extends Element> {
  private static final int MOST_SHOWN = 3;

  private enum Kind {
    INSERTED,
    REMOVED,
    MOVED,
    CHANGED
  }

  /** An element that shifts numbers, with "'name' from a to b" for each element that it affects. */
  private record Cause(Kind kind, Element element, Span place, Map<String, String> affected) {}

  private final Pairing<T> pairing;
  private final IdentityHashMap<Element, Cause> causes = new IdentityHashMap<>();

  /** The cause that has renumbered an element. */
  private final IdentityHashMap<Element, Cause> blamed = new IdentityHashMap<>();

  /** The values to write, under the element of their cause. */
  private final IdentityHashMap<Element, Set<String>> edits = new IdentityHashMap<>();

  /** What then has to move to the end, under the element of its cause. */
  private final IdentityHashMap<Element, T> moves = new IdentityHashMap<>();

  Renumbering(Pairing<T> pairing) {
    this.pairing = pairing;
  }

  /** Follows one sequence of numbers; an element that takes no part in it has null. */
  Renumbering<T> trace(Function<T, @Nullable BigInteger> number) {
    List<T> before = pairing.before().stream().filter(old -> number.apply(old) != null).toList();
    List<T> after = pairing.after().stream().filter(now -> number.apply(now) != null).toList();
    IdentityHashMap<T, Integer> positions = new IdentityHashMap<>();
    before.forEach(old -> positions.put(old, positions.size()));
    int[] oldPositions =
        after.stream().mapToInt(now -> positions.getOrDefault(pairing.old(now), -1)).toArray();
    // The most elements that have kept their order count as steady, and the others as moved.
    BitSet steady = inOrder(oldPositions);
    Cause cause = null;
    BigInteger shift = BigInteger.ZERO;
    for (int i = 0, last = -1; i < after.size(); i++) {
      if (oldPositions[i] < 0) {
        continue;
      }
      T now = after.get(i);
      BigInteger was = requireNonNull(number.apply(before.get(oldPositions[i])));
      BigInteger own = requireNonNull(number.apply(now)).subtract(was);
      if (steady.get(i) && own.signum() != 0 && !own.equals(shift)) {
        cause =
            blame(
                now,
                after.subList(last + 1, i),
                before.subList(last < 0 ? 0 : oldPositions[last] + 1, oldPositions[i]),
                own.compareTo(shift) > 0);
      }
      if (own.signum() != 0) {
        Cause culprit = steady.get(i) ? requireNonNull(cause) : cause(Kind.MOVED, now, now.span());
        blamed.putIfAbsent(now, culprit);
        culprit.affected.putIfAbsent(
            now.name(), quote(now.name()) + " from " + was + " to " + was.add(own));
      }
      shift = steady.get(i) ? own : shift;
      last = steady.get(i) ? i : last;
    }
    return this;
  }

  /**
   * Returns why an element's number has shifted by another amount than its predecessor's.
   *
   * @param newcomers what now stands between the two
   * @param leavers what stood between them before
   */
  private Cause blame(T shifted, List<T> newcomers, List<T> leavers, boolean upwards) {
    if (!newcomers.isEmpty() && (upwards || leavers.isEmpty())) {
      T first = newcomers.get(0);
      return cause(pairing.old(first) == null ? Kind.INSERTED : Kind.MOVED, first, first.span());
    }
    if (!leavers.isEmpty()) {
      T moved = pairing.now(leavers.get(0));
      return moved == null
          ? cause(Kind.REMOVED, leavers.get(0), shifted.span())
          : cause(Kind.MOVED, moved, moved.span());
    }
    return cause(Kind.CHANGED, shifted, shifted.source().valueSpan("value"));
  }

  /**
   * Like {@link #trace}, with advice, for a list whose elements each have their own {@code value}.
   */
  Renumbering<T> traceValues(Function<T, @Nullable BigInteger> number) {
    return trace(number).advise(number, Repair.Slot::on, true);
  }

  /** Shares out the {@link Repair} of a traced sequence: each edit goes to the nearest cause. */
  Renumbering<T> advise(
      Function<T, @Nullable BigInteger> number, Function<T, Repair.Slot> slot, boolean ordered) {
    if (causes.isEmpty()) {
      return this;
    }
    Repair<T> repair = new Repair<>(pairing, number, slot, ordered);
    Cause nearest =
        repair.elements().stream()
            .map(this::causeAt)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (nearest == null) {
      return this;
    }
    for (T now : repair.elements()) {
      nearest = requireNonNullElse(causeAt(now), nearest);
      String edit = repair.editOf(now);
      if (edit != null) {
        edits.computeIfAbsent(nearest.element, key -> new LinkedHashSet<>()).add(edit);
      }
      if (now.equals(repair.misplaced())) {
        moves.put(nearest.element, now);
      }
    }
    return this;
  }

  private @Nullable Cause causeAt(T element) {
    return causes.getOrDefault(element, blamed.get(element));
  }

  private Cause cause(Kind kind, Element element, Span place) {
    return causes.computeIfAbsent(
        element, key -> new Cause(kind, element, place, new LinkedHashMap<>()));
  }

  /** Returns the indexes of a longest rising run of the positions that are not negative. */
  private static BitSet inOrder(int[] positions) {
    int[] ends = new int[positions.length];
    int[] tails = new int[positions.length];
    int[] previous = new int[positions.length];
    int length = 0;
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] >= 0) {
        int slot = -Arrays.binarySearch(tails, 0, length, positions[i]) - 1;
        previous[i] = slot == 0 ? -1 : ends[slot - 1];
        ends[slot] = i;
        tails[slot] = positions[i];
        length = Math.max(length, slot + 1);
      }
    }
    BitSet run = new BitSet();
    for (int i = length == 0 ? -1 : ends[length - 1]; i >= 0; i = previous[i]) {
      run.set(i);
    }
    return run;
  }

  /** Reports the causes, and the additions and removals that renumber nothing. */
  void report(Versions versions, String noun, Span container, Predicate<T> counts) {
    causes.values().forEach(cause -> versions.add(finding(cause, noun)));
    pairing.removed().stream()
        .filter(old -> counts.test(old) && !causes.containsKey(old))
        .forEach(old -> versions.gone(Changes.REMOVED, old, container, ""));
    pairing.added().stream()
        .filter(now -> !causes.containsKey(now))
        .forEach(now -> versions.add(Changes.ADDED, now, "", "is new"));
  }

  private @Nullable String help(Cause cause) {
    T move = moves.get(cause.element);
    Set<String> values = edits.getOrDefault(cause.element, Set.of());
    if (move != null && isPlainInsertion(cause)) {
      return "move " + quote(move.name()) + " to the end";
    }
    List<String> steps = new ArrayList<>();
    if (!values.isEmpty()) {
      steps.add("write " + String.join(", ", values));
    }
    if (move != null) {
      steps.add("move " + quote(move.name()) + " to the end");
    }
    return steps.isEmpty() ? null : String.join(", then ", steps);
  }

  /** Returns whether one new element is the only change, and no written value plays a part. */
  private boolean isPlainInsertion(Cause cause) {
    return cause.kind == Kind.INSERTED
        && causes.size() == 1
        && pairing.added().size() == 1
        && pairing.removed().isEmpty()
        && !cause.element.source().has("value")
        && blamed.keySet().stream().noneMatch(shifted -> shifted.source().has("value"));
  }

  private Finding finding(Cause cause, String noun) {
    String name = quote(cause.element.name());
    List<String> changes = List.copyOf(cause.affected.values());
    String effect =
        " renumbers "
            + count(changes.size(), noun)
            + " ("
            + String.join(", ", changes.subList(0, Math.min(MOST_SHOWN, changes.size())))
            + (changes.size() > MOST_SHOWN ? ", ...)" : ")");
    return Changes.RENUMBERED
        .at(
            cause.place,
            switch (cause.kind) {
                  case INSERTED -> "inserting ";
                  case REMOVED -> "removing ";
                  case MOVED -> "moving or changing ";
                  case CHANGED -> "changing the number of ";
                }
                + name
                + effect)
        .withHelp(help(cause));
  }
}
