package dev.nlspec.io;

import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads the user's files and the files bundled in the jar. */
public final class InputFiles {
  private InputFiles() {}

  /** Returns a file's bytes; of a file past the limit, one byte more than the limit. */
  public static byte[] read(Path file, int limit) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw Failure.of("read", file, e);
    }
  }

  /** Returns a file's bytes, and fails if there are more than so many MiB. */
  public static byte[] readWhole(Path file, int mebibytes) {
    byte[] bytes = read(file, mebibytes << 20);
    if (bytes.length > mebibytes << 20) {
      throw new Failure(file + ": larger than the limit of " + mebibytes + " MiB");
    }
    return bytes;
  }

  /** Returns whether a file has exactly some content. */
  public static boolean holds(Path file, byte[] content) {
    return Arrays.equals(read(file, content.length), content);
  }

  /** Returns the size of a file in bytes, or 0 if that cannot be had. Internal. */
  public static long size(Path file) {
    return file.toFile().length();
  }

  /** Returns a file of the jar, by its name below {@code dev/nlspec}. */
  public static Optional<byte[]> bundled(String name) {
    try (InputStream in =
        InputFiles.class.getClassLoader().getResourceAsStream("dev/nlspec/" + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw Failure.of("read", Path.of(name), e);
    }
  }

  /** Returns what a folder holds, sorted by name. */
  public static List<Path> list(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        entries.add(entry);
      }
    } catch (IOException e) {
      throw Failure.of("list", folder, e);
    }
    Collections.sort(entries);
    return entries;
  }
}
