package dev.nlspec.io;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/** The files as they are on disk, or as some other version has them. */
public interface FileView {
  FileView DISK =
      (file, limit) ->
          Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file)
              ? Optional.of(InputFiles.read(file, limit))
              : Optional.empty();

  /** Returns a file's bytes if there is such a file; past the limit, it may stop after one more. */
  Optional<byte[]> read(Path file, int limit);

  default boolean has(Path file) {
    return read(file, 0).isPresent();
  }
}
