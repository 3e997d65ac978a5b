package dev.nlspec.netlink;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A message being built, in the host's byte order. */
public final class Request {
  private static final int INITIAL_BYTES = 256;

  private ByteBuffer bytes = ByteBuffer.allocate(INITIAL_BYTES).order(ByteOrder.nativeOrder());

  /** Starts a message with {@link Frame#REQUEST} and further flags. */
  public Request(int type, int flags) {
    bytes
        .putShort(Frame.TYPE_OFFSET, (short) type)
        .putShort(Frame.FLAGS_OFFSET, (short) (flags | Frame.REQUEST))
        .position(Frame.HEADER_BYTES);
  }

  public static Request generic(int family, int command, int version, int flags) {
    return new Request(family, flags).append(new byte[] {(byte) command, (byte) version, 0, 0});
  }

  /** Returns the offset at which the next bytes go. */
  public int offset() {
    return bytes.position();
  }

  /** Adds bytes, and pads them to a multiple of four. */
  public Request append(byte[] data) {
    int length = Tlv.align(data.length);
    if (bytes.remaining() < length) {
      bytes =
          ByteBuffer.allocate(2 * (bytes.position() + length))
              .order(bytes.order())
              .put(bytes.flip());
    }
    bytes.put(Arrays.copyOf(data, length));
    return this;
  }

  public Request attribute(int id, byte[] payload) {
    int start = offset();
    append(new byte[Tlv.HEADER_BYTES]).append(payload);
    return finish(start, id, Tlv.HEADER_BYTES + payload.length);
  }

  /** Adds an attribute around what {@code content} adds, with or without NLA_F_NESTED. */
  public Request enclose(int id, boolean flagged, Runnable content) {
    int start = offset();
    append(new byte[Tlv.HEADER_BYTES]);
    content.run();
    return finish(start, flagged ? id | Tlv.NESTED : id, offset() - start);
  }

  private Request finish(int start, int type, int length) {
    if (length > Tlv.MAX_BYTES) {
      throw new NetlinkException(
          "an attribute would take " + length + " bytes, and " + Tlv.MAX_BYTES + " is the most");
    }
    bytes.putShort(start, (short) length).putShort(start + Tlv.TYPE_OFFSET, (short) type);
    return this;
  }

  /** Returns the finished message. */
  public byte[] bytes(int sequence) {
    bytes.putInt(0, offset()).putInt(Frame.SEQUENCE_OFFSET, sequence);
    byte[] message = new byte[offset()];
    bytes.get(0, message);
    return message;
  }
}
