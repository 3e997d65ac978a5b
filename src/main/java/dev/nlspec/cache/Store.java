package dev.nlspec.cache;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A folder of files that are each replaced whole. A file that is damaged counts as missing, and a
 * folder that cannot be written as empty.
 *
 * @param mostBytes the size past which the files that were used longest ago go
 */
record Store(Path folder, long mostBytes) {
  /** Files that are used again are marked as such no more often than this. */
  private static final long MARK_MILLIS = 60_000;

  Optional<byte[]> read(String name) {
    File file = folder.resolve(name).toFile();
    if (!file.isFile() || file.length() > mostBytes) {
      return Optional.empty();
    }
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file.toPath());
    } catch (IOException e) {
      return Optional.empty();
    }
    int end = bytes.length - Integer.BYTES;
    if (end <= 0 || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      return Optional.empty();
    }
    long now = System.currentTimeMillis();
    if (file.lastModified() < now - MARK_MILLIS) {
      file.setLastModified(now);
    }
    return Optional.of(bytes);
  }

  void write(String name, byte[] content) {
    byte[] bytes = Arrays.copyOf(content, content.length + Integer.BYTES);
    ByteBuffer.wrap(bytes).putInt(content.length, checksum(content, content.length));
    try {
      AtomicFile.createFolder(folder);
      AtomicFile.writeDerived(folder.resolve(name), bytes);
    } catch (Failure e) {
      // The next run works the facts out again.
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  /** Removes files until the rest fit. What a killed run has left behind goes in its turn. */
  void trim() {
    record Kept(File file, long used, long size) {}
    List<Kept> all = new ArrayList<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      all.add(new Kept(file, file.lastModified(), file.length()));
    }
    all.sort(Comparator.comparingLong(Kept::used).reversed());
    long total = 0;
    for (Kept kept : all) {
      total += kept.size;
      if (total > mostBytes && kept.file.delete()) {
        total -= kept.size;
      }
    }
  }
}
