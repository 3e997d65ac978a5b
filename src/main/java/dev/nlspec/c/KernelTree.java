package dev.nlspec.c;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Recognises a Linux source tree. */
public final class KernelTree {
  private KernelTree() {}

  /**
   * Returns the root of the tree that a file lies in: the nearest folder with a MAINTAINERS file.
   */
  public static Optional<Path> around(Path file) {
    for (Path folder = file.toAbsolutePath().normalize().getParent();
        folder != null;
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve("MAINTAINERS"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }
}
