package dev.nlspec.report;

import dev.nlspec.finding.Span;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Names files as CI systems match them: from the root of the repository. */
final class RepositoryPaths {
  private RepositoryPaths() {}

  static String of(Span span) {
    return of(Path.of(span.source().name()), Path.of("").toAbsolutePath());
  }

  /**
   * Returns a file's name from the root of the repository around {@code here}, else from that of
   * the file's own, else from {@code here}. A file that lies in none of them keeps its name.
   */
  static String of(Path name, Path here) {
    Path file = here.resolve(name).normalize();
    Path real = withRealFolder(file);
    Path shown =
        rootAround(here)
            .flatMap(root -> below(root, file).or(() -> below(root, real)))
            .or(() -> rootAround(real).flatMap(root -> below(root, real)))
            .or(() -> below(here, file))
            .orElse(name.normalize());
    return shown.toString().replace(File.separatorChar, '/');
  }

  private static Optional<Path> below(Path folder, Path file) {
    return file.startsWith(folder) ? Optional.of(folder.relativize(file)) : Optional.empty();
  }

  private static Optional<Path> rootAround(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  private static Path withRealFolder(Path file) {
    Path folder = file.getParent();
    try {
      return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
    } catch (IOException e) {
      // The change has removed the folder.
      return file;
    }
  }
}
