package dev.nlspec.io;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The times and sizes of some files, by which a change to any is noticed. Internal. */
public final class Stamps {
  /** A file's time may lag behind the clock by a tick of the kernel's timer. */
  private static final int LAG_MILLISECONDS = 20;

  private record Stamp(long time, long size) {
    static Stamp of(Path path) {
      File file = path.toFile();
      return new Stamp(file.lastModified(), file.length());
    }
  }

  private final long start = System.currentTimeMillis() - LAG_MILLISECONDS;
  private final Map<Path, Stamp> stamps = new HashMap<>();
  private boolean changedWhileRead;

  /**
   * Takes a file that has been read since this was made; it need not exist. If it has also been
   * written since, it counts as changed.
   */
  public void add(Path file) {
    if (!stamps.containsKey(file)) {
      Stamp stamp = Stamp.of(file);
      stamps.put(file, stamp);
      changedWhileRead |= start <= stamp.time && stamp.time <= System.currentTimeMillis();
    }
  }

  public boolean haveChanged() {
    return changedWhileRead
        || stamps.entrySet().stream()
            .anyMatch(entry -> !Stamp.of(entry.getKey()).equals(entry.getValue()));
  }
}
