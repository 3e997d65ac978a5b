package dev.nlspec.engine;

import dev.nlspec.io.FileView;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A view of files that remembers what it was asked, and can tell when an answer has changed. */
final class WatchedFiles implements FileView {
  private record Answer(int limit, Optional<byte[]> content) {}

  private final FileView files;
  private final Map<Path, Answer> answers = new ConcurrentHashMap<>();

  WatchedFiles(FileView files) {
    this.files = files;
  }

  @Override
  public Optional<byte[]> read(Path file, int limit) {
    Optional<byte[]> content = files.read(file, limit);
    answers.merge(
        file, new Answer(limit, content), (old, now) -> now.limit > old.limit ? now : old);
    return content;
  }

  /** Compares contents and not times, so that no change is too quick to be seen. */
  boolean hasChanged() {
    return answers.entrySet().stream()
        .anyMatch(
            entry ->
                !Arrays.equals(
                    entry.getValue().content.orElse(null),
                    files.read(entry.getKey(), entry.getValue().limit).orElse(null)));
  }
}
