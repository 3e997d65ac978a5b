package dev.nlspec.c.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads C files within the limits, into one buffer that it uses again. It serves one thread. */
final class FileReader {
  static final int MAX_MEBIBYTES = 16;

  /** A longer read would make the JVM map fresh memory for each call. */
  private static final int CHUNK = 64 << 10;

  private static final int BANNER_BYTES = 1024;
  private static final boolean[] PAIRS = new boolean[1 << 16];

  static {
    for (String pair : List.of("nl", "la", "a_", "at")) {
      PAIRS[pair.charAt(0) << 8 | pair.charAt(1)] = true;
    }
  }

  private final Consumer<Unread> passedOver;
  private byte[] buffer = new byte[CHUNK];
  private int length;

  FileReader(Consumer<Unread> passedOver) {
    this.passedOver = passedOver;
  }

  /** Reads a regular file, and returns whether that worked. */
  boolean read(Path file, long size) {
    if (size > MAX_MEBIBYTES << 20) {
      passedOver.accept(new Unread(file, "is larger than the limit of " + MAX_MEBIBYTES + " MiB"));
      return false;
    }
    buffer = size > buffer.length ? new byte[(int) size] : buffer;
    length = 0;
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int got = 0; got >= 0 && length < size; length += Math.max(0, got)) {
        got = in.read(buffer, length, (int) Math.min(CHUNK, size - length));
      }
    } catch (IOException e) {
      passedOver.accept(new Unread(file, "cannot be read"));
      return false;
    }
    for (int i = Math.min(length, BANNER_BYTES) - 1; i >= 0; i--) {
      if (buffer[i] == 0) {
        passedOver.accept(new Unread(file, "is not text"));
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the file has "nla_" or "nlat" in it. Any four bytes hold one of the pairs at
   * every third offset, so only those are looked at.
   */
  boolean dealsWithNetlink() {
    byte[] bytes = buffer;
    for (int i = 2; i < length - 3; i += 3) {
      if (PAIRS[(bytes[i] << 8 | bytes[i + 1]) & 0xffff]) {
        int start = bytes[i] == 'n' ? i : bytes[i] == 'l' ? i - 1 : i - 2;
        if (bytes[start] == 'n'
            && bytes[start + 1] == 'l'
            && bytes[start + 2] == 'a'
            && (bytes[start + 3] == '_' || bytes[start + 3] == 't')) {
          return true;
        }
      }
    }
    return false;
  }

  /** What is generated from a spec is no evidence about it. */
  boolean isGenerated() {
    return new String(buffer, 0, Math.min(length, BANNER_BYTES), ISO_8859_1)
        .contains("\n/* YNL-GEN ");
  }

  SourceFile toSource(Path file) {
    return new SourceFile(file, Arrays.copyOf(buffer, length));
  }
}
