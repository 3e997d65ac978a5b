package dev.nlspec.netlink;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** One message on the wire; the payload is what follows its {@code nlmsghdr}. */
public record Frame(int type, int flags, int sequence, ByteBuffer payload) {
  static final int HEADER_BYTES = 16;
  public static final int GENERIC_HEADER_BYTES = 4;

  // Offsets in struct nlmsghdr, which starts with the length.
  static final int TYPE_OFFSET = 4;
  static final int FLAGS_OFFSET = 6;
  static final int SEQUENCE_OFFSET = 8;

  // The NLM_F_ flags.

  public static final int REQUEST = 0x1;
  public static final int ACK = 0x4;
  public static final int REPLACE = 0x100;
  public static final int EXCL = 0x200;
  public static final int DUMP = 0x300;
  public static final int CREATE = 0x400;
  public static final int APPEND = 0x800;
  static final int DUMP_INTERRUPTED = 0x10;

  // The NLMSG_ types.
  static final int ERROR = 2;
  private static final int DONE = 3;
  private static final int FIRST_DATA_TYPE = 16;

  /** Splits a datagram, or several in a row. */
  public static List<Frame> split(ByteBuffer bytes) {
    List<Frame> frames = new ArrayList<>();
    for (int at = 0; at < bytes.limit(); ) {
      int left = bytes.limit() - at;
      if (left < HEADER_BYTES) {
        throw new NetlinkException("at byte " + at + ": the data ends inside a message's header");
      }
      int length = bytes.getInt(at);
      if (length < HEADER_BYTES || length > left) {
        throw new NetlinkException(
            "at byte "
                + at
                + ": a message claims "
                + Integer.toUnsignedString(length)
                + " bytes where "
                + left
                + " are left");
      }
      frames.add(
          new Frame(
              Short.toUnsignedInt(bytes.getShort(at + TYPE_OFFSET)),
              Short.toUnsignedInt(bytes.getShort(at + FLAGS_OFFSET)),
              bytes.getInt(at + SEQUENCE_OFFSET),
              bytes.slice(at + HEADER_BYTES, length - HEADER_BYTES).order(bytes.order())));
      at += Tlv.align(length);
    }
    return frames;
  }

  /** Returns whether this ends the answer to a request. */
  public boolean isLast() {
    return type == ERROR || type == DONE;
  }

  public boolean isData() {
    return type >= FIRST_DATA_TYPE;
  }

  public boolean isInterrupted() {
    return (flags & DUMP_INTERRUPTED) != 0;
  }

  /** Returns the command of a generic netlink message. */
  public int command() {
    if (payload.limit() < GENERIC_HEADER_BYTES) {
      throw new NetlinkException("a message is too short for its generic netlink header");
    }
    return Byte.toUnsignedInt(payload.get(0));
  }
}
