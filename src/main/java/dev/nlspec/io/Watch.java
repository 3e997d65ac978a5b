package dev.nlspec.io;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Notices changes to files by looking at them, which works on every file system. */
public final class Watch {
  private static final int PAUSE_MILLISECONDS = 150;

  private final List<Path> paths;
  private String seen;

  /** Watches files, and the files directly in folders, from now on. */
  public Watch(List<Path> paths) {
    this.paths = paths;
    this.seen = look();
  }

  /** Waits for a change, and returns false if the thread is interrupted first. */
  public boolean awaitChange() {
    try {
      String before = seen;
      while (seen.equals(before)) {
        Thread.sleep(PAUSE_MILLISECONDS);
        seen = look();
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private String look() {
    Set<String> stamps = new TreeSet<>();
    for (Path path : paths) {
      File own = path.toAbsolutePath().toFile();
      for (File file : requireNonNullElse(own.listFiles(File::isFile), new File[] {own})) {
        stamps.add(file + " " + file.lastModified() + " " + file.length());
      }
    }
    return stamps.toString();
  }
}
