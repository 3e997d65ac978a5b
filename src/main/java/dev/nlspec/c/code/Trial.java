package dev.nlspec.c.code;

import dev.nlspec.c.code.Held.Plain;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One imagined request, and what is seen while the handlers are traced with it. */
final class Trial {
  private static final int MOST_STEPS = 200_000;
  private static final int DEEPEST = 150;

  final SourceTree tree;
  final String command;

  /** For each missing attribute that was tested, the line of its last test; in that order. */
  final Map<List<String>, Requirements.Demand> missed = new LinkedHashMap<>();

  /** The missing attributes that conditions have depended on, in order and with repeats. */
  final List<List<String>> influences = new ArrayList<>();

  /** The missing attributes for which some path may refuse the request. */
  final Set<List<String>> suspects = new LinkedHashSet<>();

  /** How many errors and jumps were met. */
  int exits;

  /** Whether the request went to code that could not be followed. */
  boolean escaped;

  /** Whether a handler returns an error on every path. */
  boolean refused;

  private final Function<List<String>, Held> presence;
  private int steps;
  private int depth;

  Trial(SourceTree tree, String command, Function<List<String>, Held> presence) {
    this.tree = tree;
    this.command = command;
    this.presence = presence;
  }

  boolean lacks(Held value) {
    return value instanceof Held.Slot slot && presence.apply(slot.path()) == Plain.ZERO;
  }

  /**
   * Returns whether a value is true, or null if that is not known, and notes a test of a missing
   * attribute.
   */
  @Nullable Boolean test(Held value, SourceFile file, int token) {
    if (value instanceof Held.Slot slot) {
      if (lacks(slot)) {
        missed.remove(slot.path());
        missed.put(slot.path(), new Requirements.Demand(file.path(), file.code().line(token)));
        influences.add(slot.path());
      }
      return test(presence.apply(slot.path()), file, token);
    }
    if (value instanceof Held.Swayed swayed) {
      influences.add(swayed.path());
    }
    if (value instanceof Held.Swayed || value == Plain.UNKNOWN || value instanceof Held.Name) {
      return null;
    }
    return value != Plain.ZERO;
  }

  /** Begins a step, unless the trace is too long or too deep; then it proves nothing. */
  boolean enter() {
    steps = depth >= DEEPEST ? MOST_STEPS : steps + 1;
    if (ranOut()) {
      return false;
    }
    depth++;
    return true;
  }

  void leave() {
    depth--;
  }

  boolean ranOut() {
    return steps >= MOST_STEPS;
  }
}
