package dev.nlspec.client;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.model.Field;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Integers as bytes. */
final class Integers {
  private Integers() {}

  private static boolean isBigEndian(Field field) {
    return requireNonNullElse(field.byteOrder(), ByteOrder.nativeOrder())
        .equals(ByteOrder.BIG_ENDIAN);
  }

  /** Reads all of a buffer as one value of a field. */
  static BigInteger read(ByteBuffer bytes, Field field) {
    byte[] digits = new byte[bytes.limit()];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = bytes.get(isBigEndian(field) ? i : digits.length - 1 - i);
    }
    return field.valueType().isSigned() ? new BigInteger(digits) : new BigInteger(1, digits);
  }

  static byte[] write(BigInteger value, int width, Field field) {
    byte[] bytes = new byte[width];
    for (int i = 0; i < width; i++) {
      bytes[isBigEndian(field) ? width - 1 - i : i] = value.shiftRight(Byte.SIZE * i).byteValue();
    }
    return bytes;
  }
}
