package dev.nlspec.compat;

import dev.nlspec.io.FileView;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files of a git tree or of the index. Those outside the repository are read from disk. */
final class GitView implements FileView {
  private final Git git;
  private final @Nullable String tree;
  private final Map<String, Optional<byte[]>> known = new ConcurrentHashMap<>();

  /** Takes null for the index. */
  GitView(Git git, @Nullable String tree) {
    this.git = git;
    this.tree = tree;
  }

  @Override
  public Optional<byte[]> read(Path file, int limit) {
    return git.holds(file)
        ? known.computeIfAbsent(git.relative(file), path -> git.find(tree, path))
        : DISK.read(file, limit);
  }
}
