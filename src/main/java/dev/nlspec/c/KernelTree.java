package dev.nlspec.c;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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

  /**
   * Returns the nearest folder above a file that has uAPI headers and is the root of a kernel tree,
   * or of a partial copy of one. Below the current folder, it is named from there.
   */
  public static Optional<Path> withHeadersAround(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return Stream.iterate(file.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(
            folder ->
                Files.isDirectory(folder.resolve("include/uapi"))
                    && (Files.exists(folder.resolve("MAINTAINERS"))
                        || Files.isDirectory(folder.resolve("Documentation/netlink"))))
        .findFirst()
        .map(
            root ->
                root.equals(here)
                    ? Path.of(".")
                    : root.startsWith(here) ? here.relativize(root) : root);
  }
}
