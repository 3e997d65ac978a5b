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

/** Reads C files within the limits, into one buffer that it uses again. It serves one thread. */
final class FileReader {

  /** The one fault that says nothing about the file, since the next try may work. */
  static final String CANNOT_BE_READ = "cannot be read";

  private static final int FIRST_BUFFER_BYTES = 256 << 10;

  /** Zeros after the content, so that the search can read whole words past its end. */
  private static final int PADDING_BYTES = 2 * Long.BYTES;

  /** The file is searched in pieces of this many words, which stay in the processor's cache. */
  private static final int PIECE = 2048;

  /** Multiplying a byte by this repeats it in all eight places of a word. */
  private static final long EVERY_BYTE = 0x0101010101010101L;

  private static final long HIGH_BITS = 0x8080808080808080L;

  /** The bytes that follow the 'n' in the shortest text that is sought. */
  private static final int SHORTEST_REST = "la_".length();

  private final long[] words = new long[PIECE + 1];
  private final byte[] banner = new byte[Survey.BANNER_BYTES];
  private ByteBuffer buffer = ByteBuffer.allocateDirect(FIRST_BUFFER_BYTES);
  private int length;

  private String fault = "";

  /** Returns why the last {@link #read} or {@link #take} failed, in words that follow a name. */
  String fault() {
    return fault;
  }

  private boolean fail(String why) {
    fault = why;
    return false;
  }

  /** Reads a regular file, and returns whether that worked. */
  boolean read(Path file, long size) {
    if (!makeRoom(size)) {
      return false;
    }
    try (FileChannel in = FileChannel.open(file)) {
      int got = 0;
      while (got >= 0 && buffer.hasRemaining()) {
        got = in.read(buffer);
      }
    } catch (IOException e) {
      return fail(CANNOT_BE_READ);
    }
    return finish();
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
  boolean take(byte[] content) {
    if (!makeRoom(content.length)) {
      return false;
    }
    buffer.put(content);
    return finish();
  }

  private boolean makeRoom(long size) {
    if (size > CLimits.FILE_MEBIBYTES << 20) {
      return fail(CLimits.largerThan(CLimits.FILE_MEBIBYTES));
    }
    if (size + PADDING_BYTES > buffer.capacity()) {
      buffer = ByteBuffer.allocateDirect(Integer.highestOneBit((int) size + PADDING_BYTES) * 2);
    }
    buffer.clear().limit((int) size);
    return true;
  }

  /** Pads the content and copies its start, and returns whether that start is text. */
  private boolean finish() {
    length = buffer.position();
    buffer.clear().putLong(length, 0).putLong(length + Long.BYTES, 0);
    int start = Math.min(length, Survey.BANNER_BYTES);
    buffer.get(0, banner, 0, start);
    for (int i = 0; i < start; i++) {
      if (banner[i] == 0) {
        return fail("is not text");
      }
    }
    return true;
  }

  /**
   * Returns whether the file has "nla_", "nlat" or "nl_family " in it. This runs over every byte of
   * a tree, so it compares eight bytes at a time.
   */
  boolean dealsWithNetlink() {
    LongBuffer all = buffer.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    int count = length / Long.BYTES + 1;
    for (int first = 0; first < count; first += PIECE) {
      int size = Math.min(PIECE, count - first);
      all.get(first, words, 0, size + 1);
      for (int i = nextPair(words, 0, size); i < size; i = nextPair(words, i + 1, size)) {
        int end = Math.min((first + i + 1) * Long.BYTES, length - SHORTEST_REST);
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
      long following = word >>> Byte.SIZE | next << (Long.SIZE - Byte.SIZE);
      // A byte of this is zero where an 'n' is followed by an 'l'.
      long zeroAtPair = (word ^ 'n' * EVERY_BYTE) | (following ^ 'l' * EVERY_BYTE);
      boolean hasZeroByte = ((zeroAtPair - EVERY_BYTE) & ~zeroAtPair & HIGH_BITS) != 0;
      if (hasZeroByte) {
        return i;
      }
      word = next;
    }
    return end;
  }

  /** Returns whether the file starts with the banner of the kernel's generator. */
  boolean isGenerated() {
    return new String(banner, 0, Math.min(length, Survey.BANNER_BYTES), StandardCharsets.ISO_8859_1)
        .contains(Survey.BANNER_MARK);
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
