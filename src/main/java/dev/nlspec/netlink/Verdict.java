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
  private static final int CAPPED = 0x100;
  private static final int HAS_ATTRIBUTES = 0x200;

  public Verdict(int errno, String text, int badOffset, int missingId, int missingNest) {
    this(errno, text, badOffset, missingId, missingNest, null);
  }

  /** Reads a frame that {@link Frame#isLast is last}. */
  public static Verdict of(Frame frame) {
    ByteBuffer payload = frame.payload();
    boolean isError = frame.type() == Frame.ERROR;
    if (isError && payload.limit() < Integer.BYTES + Frame.HEADER_BYTES) {
      throw new NetlinkException("an error message is too short");
    }
    Map<Integer, Tlv> extra = Map.of();
    if ((frame.flags() & HAS_ATTRIBUTES) != 0) {
      // An error quotes the request's header, and unless it is capped the whole request.
      int quoted =
          !isError
              ? 0
              : (frame.flags() & CAPPED) != 0
                  ? Frame.HEADER_BYTES
                  : Math.max(0, Math.min(payload.getInt(Integer.BYTES), payload.limit()));
      extra = Tlv.byId(Tlv.split(payload, Integer.BYTES + Tlv.align(quoted)));
    }
    Tlv text = extra.get(1);
    return new Verdict(
        payload.limit() < Integer.BYTES ? 0 : Math.max(0, -payload.getInt(0)),
        text == null ? "" : text.text(),
        number(extra.get(2)),
        number(extra.get(5)),
        number(extra.get(6)),
        extra.get(4));
  }

  private static int number(@Nullable Tlv attribute) {
    return attribute == null ? -1 : (int) attribute.number();
  }

  public boolean isSuccess() {
    return errno == 0;
  }

  @Override
  public String toString() {
    return Errno.describe(errno) + (text.isEmpty() ? "" : ": " + text);
  }
}
