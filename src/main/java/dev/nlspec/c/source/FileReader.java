package dev.nlspec.c.source;

import dev.nlspec.c.text.CLimits;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads C files within the limits, into one buffer that it uses again. It serves one thread. */
final class FileReader {

  private static final int BANNER_BYTES = 1024;

  /** The file is searched in pieces of this many words, which stay in the processor's cache. */
  private static final int PIECE = 2048;

  private static final long EVERY_BYTE = 0x0101010101010101L;

  private final Consumer<Unread> passedOver;
  private final long[] words = new long[PIECE + 1];
  private final byte[] banner = new byte[BANNER_BYTES];
  private ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
  private int length;

  FileReader(Consumer<Unread> passedOver) {
    this.passedOver = passedOver;
  }

  /** Reads a regular file, and returns whether that worked. */
  boolean read(Path file, long size) {
    if (!makeRoom(file, size)) {
      return false;
    }
    try (FileChannel in = FileChannel.open(file)) {
      int got = 0;
      while (got >= 0 && buffer.hasRemaining()) {
        got = in.read(buffer);
      }
    } catch (IOException e) {
      passedOver.accept(new Unread(file, "cannot be read"));
      return false;
    }
    return isText(file);
  }

  /** Reads just enough of a file for {@link #isGenerated}, and returns whether that worked. */
  boolean readStart(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      length = Math.max(0, in.read(banner));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Like {@link #read}, for content that is at hand. */
  boolean take(Path file, byte[] content) {
    if (!makeRoom(file, content.length)) {
      return false;
    }
    buffer.put(content);
    return isText(file);
  }

  private boolean makeRoom(Path file, long size) {
    if (size > CLimits.FILE_MEBIBYTES << 20) {
      passedOver.accept(new Unread(file, CLimits.largerThan(CLimits.FILE_MEBIBYTES)));
      return false;
    }
    if (size + 2 * Long.BYTES > buffer.capacity()) {
      buffer = ByteBuffer.allocateDirect(Integer.highestOneBit((int) size + 2 * Long.BYTES) * 2);
    }
    buffer.clear().limit((int) size);
    return true;
  }

  /** Ends the reading, and looks at the start of what was read. */
  private boolean isText(Path file) {
    length = buffer.position();
    buffer.clear().putLong(length, 0).putLong(length + Long.BYTES, 0);
    int start = Math.min(length, BANNER_BYTES);
    buffer.get(0, banner, 0, start);
    for (int i = 0; i < start; i++) {
      if (banner[i] == 0) {
        passedOver.accept(new Unread(file, "is not text"));
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the file has "nla_", "nlat" or "nl_family" in it. This meets every byte of a
   * tree, so it takes eight at a time.
   */
  boolean dealsWithNetlink() {
    LongBuffer all = buffer.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    int count = length / Long.BYTES + 1;
    for (int first = 0; first < count; first += PIECE) {
      int size = Math.min(PIECE, count - first);
      all.get(first, words, 0, size + 1);
      for (int i = nextPair(words, 0, size); i < size; i = nextPair(words, i + 1, size)) {
        int end = Math.min((first + i + 1) * Long.BYTES, length - 3);
        for (int at = (first + i) * Long.BYTES; at < end; at++) {
          if (buffer.get(at) == 'n'
              && buffer.get(at + 1) == 'l'
              && (goesOn(at + 2, "a_") || goesOn(at + 2, "at") || goesOn(at + 2, "_family "))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean goesOn(int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (at + i >= length || buffer.get(at + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first word in which "nl" starts, or {@code end}. */
  private static int nextPair(long[] words, int start, int end) {
    long word = words[start];
    for (int i = start; i < end; i++) {
      long next = words[i + 1];
      long zeroAtPair = (word ^ 'n' * EVERY_BYTE) | ((word >>> 8 | next << 56) ^ 'l' * EVERY_BYTE);
      if (((zeroAtPair - EVERY_BYTE) & ~zeroAtPair & EVERY_BYTE << 7) != 0) {
        return i;
      }
      word = next;
    }
    return end;
  }

  /** What is generated from a spec is no evidence about it. */
  boolean isGenerated() {
    return new String(banner, 0, Math.min(length, BANNER_BYTES), StandardCharsets.ISO_8859_1)
        .contains("\n/* YNL-GEN ");
  }

  int length() {
    return length;
  }

  SourceFile toSource(Path file) {
    return toSource(file, !isGenerated());
  }

  SourceFile toSource(Path file, boolean isNetlink) {
    byte[] bytes = new byte[length];
    buffer.get(0, bytes);
    return new SourceFile(file, bytes, isNetlink);
  }
}
