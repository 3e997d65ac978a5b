package dev.nlspec.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} has written, in the same order. Internal. */
public final class Unpacker {

  private final List<String> known = new ArrayList<>();
  private final byte[] bytes;
  private int at;

  Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += Packer.BITS_PER_BYTE) {
      byte next = bytes[at++];
      value |= (next & (Packer.MORE - 1)) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public long wide() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      value |= (bytes[at++] & 0xffL) << shift;
    }
    return value;
  }

  public boolean flag() {
    return number() != 0;
  }

  public byte[] bytes() {
    int length = number();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  public String text() {
    int length = number();
    at += length;
    return new String(bytes, at - length, length, UTF_8);
  }

  public String common() {
    int index = number();
    if (index == 0) {
      known.add(text());
    }
    return known.get((index == 0 ? known.size() : index) - 1);
  }

  public @Nullable String optional() {
    return flag() ? common() : null;
  }

  public <T> T choice(T[] values) {
    return values[number()];
  }

  public <T> List<T> list(Supplier<T> each) {
    int size = number();
    List<T> values = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      values.add(each.get());
    }
    return Collections.unmodifiableList(values);
  }
}
