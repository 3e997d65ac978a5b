package dev.nlspec.c.source;

import dev.nlspec.cache.Cache;
import dev.nlspec.io.Once;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The walks of one run, so that all its checks share one. One instance serves all threads.
 * Internal.
 */
public final class Surveys {
  private final Cache cache;
  private final Set<Survey.Goal> expected;
  private final Once<List<Object>, Survey> done = new Once<>();

  /** Takes the goals that will all be asked for, so that one walk can serve them. */
  public Surveys(Cache cache, Set<Survey.Goal> expected) {
    this.cache = cache;
    this.expected = Set.copyOf(expected);
  }

  /** Returns walks that read everything anew. */
  public static Surveys uncached() {
    return new Surveys(Cache.OFF, Set.of());
  }

  public Survey of(Path root, Survey.Goal goal) {
    Set<Survey.Goal> goals = expected.contains(goal) ? expected : Set.of(goal);
    return done.get(
        List.of(root.normalize(), goals), () -> new Survey(root.normalize(), goals, cache));
  }

  Cache cache() {
    return cache;
  }
}
