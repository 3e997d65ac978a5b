package dev.nlspec.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Writes values in the compact form that {@link Unpacker} reads. Internal. */
public final class Packer {
  /** Each byte of a number carries this many of its bits, the lowest first. */
  static final int BITS_PER_BYTE = 7;

  /** The bit that is set in each byte of a number but the last. */
  static final int MORE = 1 << BITS_PER_BYTE;

  private static final int FIRST_BYTES = 256;

  private final Map<String, Integer> known = new HashMap<>();
  private byte[] bytes = new byte[FIRST_BYTES];
  private int size;

  /** Writes a number. One from 0 to 127 takes one byte, and a negative one five. */
  public Packer number(int value) {
    makeRoom(Long.BYTES);
    int rest = value;
    for (; (rest & -MORE) != 0; rest >>>= BITS_PER_BYTE) {
      bytes[size++] = (byte) (rest | MORE);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public Packer wide(long value) {
    makeRoom(Long.BYTES);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes[size++] = (byte) (value >>> shift);
    }
    return this;
  }

  public Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public Packer bytes(byte[] value) {
    number(value.length).makeRoom(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  public Packer text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  /** Writes a text that may come up many times, and in full only the first time. */
  public Packer common(String value) {
    Integer index = known.putIfAbsent(value, known.size());
    return index == null ? number(0).text(value) : number(index + 1);
  }

  public Packer optional(@Nullable String value) {
    return value == null ? flag(false) : flag(true).common(value);
  }

  /** Writes a constant by its position, which is safe since only one release reads it. */
  @SuppressWarnings("EnumOrdinal")
  public Packer choice(Enum<?> value) {
    return number(value.ordinal());
  }

  public <T> Packer list(Collection<T> values, Consumer<T> each) {
    number(values.size());
    values.forEach(each);
    return this;
  }

  /** Returns a short name for what has been written, which changes when that does. */
  public String digest() {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes, 0, size);
    second.update(bytes, 0, size);
    return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue());
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
