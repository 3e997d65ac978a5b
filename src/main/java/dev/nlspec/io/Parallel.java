package dev.nlspec.io;

import dev.nlspec.finding.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Runs work on several threads, with results and failures that do not depend on timing. */
public final class Parallel {
  /** Room for a walk down the longest chain of sets or structs that the loader's limits admit. */
  private static final long STACK_BYTES = 128L << 20;

  /** Each thread holds a whole spec, so more of them would cost memory and gain little. */
  private static final int MOST_THREADS = 4;

  private Parallel() {}

  /** Starts work on a thread of its own; the supplier waits for the result. */
  public static <T> Supplier<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    spawn(task);
    return () -> await(task);
  }

  /** Returns the results in the order of the inputs, or throws what the first failing one threw. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
    return largestFirst(inputs, input -> 0, work);
  }

  /**
   * Is like {@link #map}, but starts with the largest inputs, so that no thread is left alone with
   * one at the end. Internal.
   */
  public static <T, R> List<R> largestFirst(
      List<T> inputs, ToLongFunction<T> size, Function<T, R> work) {
    List<FutureTask<R>> tasks = new ArrayList<>();
    NavigableMap<Long, List<FutureTask<R>>> bySize = new TreeMap<>();
    for (T input : inputs) {
      FutureTask<R> task = new FutureTask<>(() -> work.apply(input));
      tasks.add(task);
      bySize.computeIfAbsent(-size.applyAsLong(input), key -> new ArrayList<>()).add(task);
    }
    // A task that another thread has begun returns at once, so every thread can try them all.
    Runnable worker = () -> bySize.values().forEach(same -> same.forEach(FutureTask::run));
    int threads =
        Math.min(Math.min(MOST_THREADS, inputs.size()), Runtime.getRuntime().availableProcessors());
    for (int i = 1; i < threads; i++) {
      spawn(worker);
    }
    worker.run();
    List<R> results = new ArrayList<>();
    for (FutureTask<R> task : tasks) {
      results.add(await(task));
    }
    return results;
  }

  private static void spawn(Runnable work) {
    thread(work).start();
  }

  /** Returns a thread that has room for any spec, and does not keep the program alive. Internal. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "nlspec-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for a task, and returns its result or throws what it threw. */
  public static <T> T await(FutureTask<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
