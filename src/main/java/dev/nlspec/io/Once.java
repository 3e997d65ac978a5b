package dev.nlspec.io;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Works out a value for each key once, however many threads ask. A failure is kept too, and thrown
 * at everyone who asks. Internal.
 */
public final class Once<K, V> {
  private final Map<K, FutureTask<V>> tasks = new ConcurrentHashMap<>();
  private final Queue<V> values = new ConcurrentLinkedQueue<>();

  /** Returns the key's value. Threads that ask for other keys do not wait. */
  public V get(K key, Supplier<V> work) {
    FutureTask<V> task =
        tasks.computeIfAbsent(
            key,
            absent ->
                new FutureTask<>(
                    () -> {
                      V value = work.get();
                      values.add(value);
                      return value;
                    }));
    task.run();
    return Parallel.await(task);
  }

  /** Returns the values that have been worked out. */
  public List<V> values() {
    return List.copyOf(values);
  }
}
