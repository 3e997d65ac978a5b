package dev.nlspec.io;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Spaces out a repeated question, so that one that is slow to answer is asked rarely. Internal. */
public final class Pace {
  /** The pause is at least this many times as long as the last answer took. */
  private static final int PAUSE_FACTOR = 50;

  private final long leastPause;
  private long due = System.nanoTime();

  public Pace(Duration leastPause) {
    this.leastPause = leastPause.toNanos();
  }

  /** Returns the answer, or false without asking if it is too soon and not urgent. */
  public boolean ask(boolean urgent, BooleanSupplier question) {
    long start = System.nanoTime();
    if (!urgent && start - due < 0) {
      return false;
    }
    boolean answer = question.getAsBoolean();
    long end = System.nanoTime();
    due = end + Math.max(leastPause, (end - start) * PAUSE_FACTOR);
    return answer;
  }
}
