package dev.nlspec.c.code;

/** Bounds the work on one line of code, however its wrappers call each other. */
final class Budget {
  private static final int STEPS = 2000;

  private int spent;

  /** Returns whether one more step may be taken. */
  boolean spend() {
    return ++spent <= STEPS;
  }

  /** Returns whether some path was cut short, so that what was found may be only a part. */
  boolean ranOut() {
    return spent > STEPS;
  }
}
