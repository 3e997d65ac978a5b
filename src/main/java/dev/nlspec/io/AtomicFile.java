package dev.nlspec.io;

import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Replaces files so that a full disk or a kill leaves the old content whole. */
public final class AtomicFile {
  private static final AtomicLong SERIAL = new AtomicLong(System.nanoTime());

  private static final int MOST_MEBIBYTES = 64;

  private AtomicFile() {}

  /** Replaces one of the user's files, keeping its permissions and following a symbolic link. */
  public static void write(Path file, byte[] content) {
    try {
      if (!Files.exists(file)) {
        replace(file, content, true);
      } else if (Files.isRegularFile(file) && !isStream(file)) {
        replace(file.toRealPath(), content, true);
      } else {
        // A device or a pipe has no old content to replace.
        Files.write(file, content, StandardOpenOption.APPEND);
      }
    } catch (IOException e) {
      throw Failure.of("write", file, e);
    }
  }

  /**
   * Replaces a file that can be made again, unless it has that content already. A symbolic link in
   * its place is replaced and not followed.
   */
  public static void writeDerived(Path file, byte[] content) {
    try {
      if (!holds(file, content)) {
        replace(file, content, false);
      }
    } catch (IOException e) {
      throw Failure.of("write", file, e);
    }
  }

  /** Replaces several files, and if one cannot be written, puts back those that were. */
  public static void writeAll(Map<Path, byte[]> files) {
    Map<Path, byte[]> replaced = new LinkedHashMap<>();
    try {
      files.forEach(
          (file, content) -> {
            byte[] old = InputFiles.readWhole(file, MOST_MEBIBYTES);
            write(file, content);
            replaced.put(file, old);
          });
    } catch (Failure e) {
      replaced.forEach(AtomicFile::write);
      throw e;
    }
  }

  /** Makes a folder, and those above it that are missing. */
  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw Failure.of("create", folder, e);
    }
  }

  /** These names stand for an open stream, even where the shell has sent it to a file. */
  private static boolean isStream(Path file) {
    return file.toString().matches("/dev/std(out|err)|(/dev|/proc/self)/fd/\\d+");
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  private static void replace(Path target, byte[] content, boolean durable) throws IOException {
    Path temporary =
        target.resolveSibling(".nlspec-" + Long.toHexString(SERIAL.incrementAndGet()) + ".tmp");
    FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      try (channel) {
        ByteBuffer buffer = ByteBuffer.wrap(content);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        if (durable) {
          channel.force(true);
        }
      }
      if (Files.isRegularFile(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
