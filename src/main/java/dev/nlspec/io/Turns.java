package dev.nlspec.io;

import dev.nlspec.finding.Failure;
import java.util.BitSet;

/**
 * Lets the tasks of {@link Parallel#map} pass one point in the order of their inputs.
 *
 * @deprecated A task that waits leaves its core idle. Use two calls of {@code map}, with the
 *     ordered step between them.
 */
@Deprecated
public final class Turns {
  private final BitSet passed = new BitSet();

  /** One task's turn. Closing it lets the next one pass, whether or not it has waited. */
  public final class Turn implements AutoCloseable {
    private final int index;

    private Turn(int index) {
      this.index = index;
    }

    /** Waits until every earlier turn is closed. */
    public void await() {
      synchronized (passed) {
        try {
          while (passed.nextClearBit(0) < index) {
            passed.wait();
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new Failure("interrupted", e);
        }
      }
    }

    @Override
    public void close() {
      synchronized (passed) {
        passed.set(index);
        passed.notifyAll();
      }
    }
  }

  public Turn take(int index) {
    return new Turn(index);
  }
}
