package dev.nlspec.io;

import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder that goes away when it is closed. */
public final class Scratch implements AutoCloseable {
  private @Nullable Path folder;

  /** The folder is made when it is first needed. */
  public Scratch() {}

  public synchronized Path resolve(String name) {
    if (folder == null) {
      try {
        folder = Files.createTempDirectory("nlspec-");
      } catch (IOException e) {
        throw Failure.of("create a folder", Path.of(System.getProperty("java.io.tmpdir")), e);
      }
    }
    return folder.resolve(name);
  }

  /** Writes a file, with the folders that it needs, and returns its path. */
  public Path write(String name, byte[] content) {
    Path file = resolve(name);
    AtomicFile.createFolder(file.resolveSibling(""));
    try {
      return Files.write(file, content);
    } catch (IOException e) {
      throw Failure.of("write", file, e);
    }
  }

  @Override
  public synchronized void close() {
    if (folder == null || !Files.exists(folder)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw Failure.of("remove", folder, e);
    }
  }
}
