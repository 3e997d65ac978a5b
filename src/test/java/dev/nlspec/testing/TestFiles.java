package dev.nlspec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.io.InputFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** File operations for tests, without checked exceptions. */
public final class TestFiles {
  private TestFiles() {}

  public static String read(Path file) {
    return new String(InputFiles.readWhole(file, 64), UTF_8);
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns every file below a folder, sorted. */
  public static List<Path> below(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path copy(Path from, Path to) {
    for (Path file : below(from)) {
      write(to.resolve(from.relativize(file).toString()), InputFiles.readWhole(file, 64));
    }
    return to;
  }
}
