package dev.nlspec.c.code;

import java.util.List;
import java.util.function.Supplier;

/** Bounds the work on one line of code, however its wrappers call each other. */
final class Budget {
  private static final int STEPS = 2000;

  /** Keeps a long chain of variables from filling the stack. */
  private static final int DEPTH = 50;

  private int spent;
  private int depth;
  private boolean ranOut;

  /** Takes one more step along a path, or finds nothing if the budget does not allow it. */
  List<Effect> step(Supplier<List<Effect>> step) {
    if (++spent > STEPS || depth >= DEPTH) {
      ranOut = true;
      return List.of();
    }
    depth++;
    List<Effect> effects = step.get();
    depth--;
    return effects;
  }

  /** Returns whether some path was cut short, so that what was found may be only a part. */
  boolean ranOut() {
    return ranOut;
  }
}
