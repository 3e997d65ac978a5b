package dev.nlspec.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;

/** The times and sizes of some files, by which a change to any is noticed. Internal. */
public final class Stamps {
  /** A file's time may lag behind the clock by a tick of the kernel's timer. */
  private static final int LAG_MILLISECONDS = 20;

  private record Stamp(long time, long size) {
    static Stamp of(Path path) {
      File file = path.toFile();
      return new Stamp(changeTime(path, file), file.length());
    }

    /** Prefers the time of the last status change, since no program can set that back. */
    private static long changeTime(Path path, File file) {
      try {
        return ((FileTime) Files.getAttribute(path, "unix:ctime")).toMillis();
      } catch (IOException | UnsupportedOperationException e) {
        return file.lastModified();
      }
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
