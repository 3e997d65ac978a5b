package dev.nlspec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;

/** Writes little-endian netlink bytes for the seeds of fuzz targets. */
public final class Wire {
  private Wire() {}

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  public static byte[] u32(int value) {
    return ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
  }

  public static byte[] number(int id, int value) {
    return attribute(id, u32(value));
  }

  public static byte[] text(int id, String text) {
    return attribute(id, (text + "\0").getBytes(UTF_8));
  }

  public static byte[] attribute(int id, byte[]... parts) {
    byte[] payload = join(parts);
    return join(u32(id << 16 | (payload.length + 4)), payload, new byte[-payload.length & 3]);
  }

  public static byte[] frame(int type, int flags, int sequence, byte[]... parts) {
    byte[] payload = join(parts);
    return join(u32(payload.length + 16), u32(flags << 16 | type), u32(sequence), u32(0), payload);
  }
}
