package dev.nlspec.netlink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One attribute on the wire.
 *
 * @param id its type without the two flag bits
 */
public record Tlv(int id, ByteBuffer payload) {
  /** Internal. The most that the 16 bits of an attribute's length can say. */
  public static final int MAX_BYTES = 0xffff;

  static final int HEADER_BYTES = 4;

  /** The offset of the type in struct nlattr, which starts with the length. */
  static final int TYPE_OFFSET = 2;

  // The NLA_F_ flags in the type.
  static final int NESTED = 0x8000;
  private static final int NET_BYTEORDER = 0x4000;

  private static final int ALIGNMENT = 4;

  /** Rounds a length up to where the next attribute or message starts. */
  public static int align(int length) {
    return (length + ALIGNMENT - 1) & -ALIGNMENT;
  }

  /** Splits the bytes from an offset to their end. */
  public static List<Tlv> split(ByteBuffer bytes, int from) {
    List<Tlv> attributes = new ArrayList<>();
    for (int at = from; at < bytes.limit(); ) {
      int left = bytes.limit() - at;
      int length = left < HEADER_BYTES ? 0 : Short.toUnsignedInt(bytes.getShort(at));
      if (length < HEADER_BYTES || length > left) {
        throw new NetlinkException(
            "an attribute claims " + length + " bytes where " + left + " are left");
      }
      int type = Short.toUnsignedInt(bytes.getShort(at + TYPE_OFFSET));
      attributes.add(
          new Tlv(
              type & ~(NESTED | NET_BYTEORDER),
              bytes.slice(at + HEADER_BYTES, length - HEADER_BYTES).order(bytes.order())));
      at += align(length);
    }
    return attributes;
  }

  /** Returns the attributes by id; of several with one id, the last. */
  public static Map<Integer, Tlv> byId(List<Tlv> attributes) {
    Map<Integer, Tlv> byId = new HashMap<>();
    attributes.forEach(attribute -> byId.put(attribute.id, attribute));
    return byId;
  }

  public List<Tlv> nested() {
    return split(payload, 0);
  }

  public int size() {
    return payload.limit();
  }

  /** Returns an unsigned number of one, two or four bytes, or the bits of one of eight. */
  public long number() {
    return switch (size()) {
      case 1 -> Byte.toUnsignedLong(payload.get(0));
      case 2 -> Short.toUnsignedLong(payload.getShort(0));
      case 4 -> Integer.toUnsignedLong(payload.getInt(0));
      case 8 -> payload.getLong(0);
      default ->
          throw new NetlinkException(
              "attribute " + id + " should be a number, and has " + size() + " bytes");
    };
  }

  /** Returns the text up to the first NUL. */
  public String text() {
    String all = UTF_8.decode(payload.duplicate()).toString();
    return all.indexOf('\0') < 0 ? all : all.substring(0, all.indexOf('\0'));
  }
}
