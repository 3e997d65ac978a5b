package dev.nlspec.io;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The files of some version that differ from those on disk. All others are read from disk.
 * Internal.
 */
public final class Overlay implements FileView {
  public static final Overlay NONE = new Overlay(Map.of());

  private final NavigableMap<Path, Optional<byte[]>> files = new TreeMap<>();

  /** Takes the content of each file, or nothing for one that this version lacks. */
  public Overlay(Map<Path, Optional<byte[]>> files) {
    files.forEach((file, content) -> this.files.put(key(file), content));
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Returns whether the disk's version of a file does not count. */
  public boolean covers(Path file) {
    return !files.isEmpty() && files.containsKey(key(file));
  }

  @Override
  public Optional<byte[]> read(Path file, int limit) {
    return covers(file) ? requireNonNull(files.get(key(file))) : DISK.read(file, limit);
  }

  /** Returns the covered files by their absolute paths, sorted. */
  public List<Path> files() {
    return List.copyOf(files.keySet());
  }

  public boolean hasAny(Predicate<Path> test) {
    return files.keySet().stream().anyMatch(test);
  }

  public boolean isFile(Path file) {
    return covers(file) ? read(file, 0).isPresent() : Files.isRegularFile(file);
  }

  /**
   * Returns the covered files below a folder, sorted, and named from that folder as it is given.
   */
  public List<Path> below(Path folder) {
    Path root = key(folder);
    return files.keySet().stream()
        .filter(file -> file.startsWith(root))
        .map(file -> folder.resolve(root.relativize(file)).normalize())
        .toList();
  }
}
