package dev.nlspec.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/** A status line for long work. It appears after half a second, and leaves no trace. */
final class Progress implements AutoCloseable {
  private static final long DELAY_MILLIS = 500;
  private static final long TICK_MILLIS = 100;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream terminal;
  private final String activity;
  private final int total;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("nlspec-progress", true);
  private int done;
  private boolean shown;
  private boolean closed;

  /** Takes the number of steps, or 0 if that is unknown. */
  Progress(PrintStream terminal, String activity, int total) {
    this.terminal = terminal;
    this.activity = activity;
    this.total = total;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        DELAY_MILLIS,
        TICK_MILLIS);
  }

  synchronized void step() {
    done++;
  }

  private synchronized void draw() {
    if (!closed) {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      terminal.print(
          ERASE_LINE
              + activity
              + (total > 1 ? " " + done + "/" + total : "")
              + " ("
              + seconds
              + " s)");
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    closed = true;
    if (shown) {
      terminal.print(ERASE_LINE);
    }
  }
}
