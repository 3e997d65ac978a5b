package dev.nlspec.netlink;

import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the kernel ended its answer, with the extended ACK. Offsets count from the start of the
 * request, and a part that the kernel left out is -1.
 *
 * @param errno 0 for success
 * @param text the kernel's explanation or warning, or empty
 * @param badOffset where the attribute is that it blames
 * @param missingId the id of an attribute that it misses
 * @param missingNest where the nest is that lacks it
 * @param policy what the blamed attribute has to be, as a policy dump would say it, or null
 */
public record Verdict(
    int errno, String text, int badOffset, int missingId, int missingNest, @Nullable Tlv policy) {
  /** Internal. Stands for an offset or an id that the kernel has left out. */
  public static final int ABSENT = -1;

  static final Verdict SUCCESS = new Verdict(0, "", ABSENT, ABSENT, ABSENT);

  // NLM_F_CAPPED and NLM_F_ACK_TLVS.
  private static final int CAPPED = 0x100;
  private static final int HAS_ATTRIBUTES = 0x200;

  // The NLMSGERR_ATTR_ ids.
  private static final int TEXT = 1;
  private static final int BAD_OFFSET = 2;
  private static final int POLICY = 4;
  private static final int MISSING_ID = 5;
  private static final int MISSING_NEST = 6;

  public Verdict(int errno, String text, int badOffset, int missingId, int missingNest) {
    this(errno, text, badOffset, missingId, missingNest, null);
  }

  /** Reads a frame that {@link Frame#isLast is last}. */
  public static Verdict of(Frame frame) {
    ByteBuffer payload = frame.payload();
    if (frame.type() == Frame.ERROR && payload.limit() < Integer.BYTES + Frame.HEADER_BYTES) {
      throw new NetlinkException("an error message is too short");
    }
    Map<Integer, Tlv> extra =
        (frame.flags() & HAS_ATTRIBUTES) == 0
            ? Map.of()
            : Tlv.byId(Tlv.split(payload, Integer.BYTES + Tlv.align(quotedBytes(frame))));
    Tlv text = extra.get(TEXT);
    return new Verdict(
        payload.limit() < Integer.BYTES ? 0 : Math.max(0, -payload.getInt(0)),
        text == null ? "" : text.text(),
        number(extra.get(BAD_OFFSET)),
        number(extra.get(MISSING_ID)),
        number(extra.get(MISSING_NEST)),
        extra.get(POLICY));
  }

  /** After its errno, an error quotes the request: all of it, or only its header if capped. */
  private static int quotedBytes(Frame frame) {
    if (frame.type() != Frame.ERROR) {
      return 0;
    }
    ByteBuffer payload = frame.payload();
    return (frame.flags() & CAPPED) != 0
        ? Frame.HEADER_BYTES
        : Math.max(0, Math.min(payload.getInt(Integer.BYTES), payload.limit()));
  }

  private static int number(@Nullable Tlv attribute) {
    return attribute == null ? ABSENT : (int) attribute.number();
  }

  public boolean isSuccess() {
    return errno == 0;
  }

  @Override
  public String toString() {
    return Errno.describe(errno) + (text.isEmpty() ? "" : ": " + text);
  }
}
