package dev.nlspec.kernel;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Failure;
import dev.nlspec.netlink.Conversation;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.Registration;
import dev.nlspec.netlink.Verdict;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads raw replies: to one dump of the families, then to one dump of the policies of each. */
final class Capture {
  private Capture() {}

  /**
   * A capture starts with a 32-bit length below 64 KiB, which has two zero bytes in a row. No text
   * in UTF-8 or UTF-16 starts so.
   */
  static boolean isCapture(byte[] bytes) {
    return bytes.length >= Integer.BYTES
        && new String(bytes, 0, Integer.BYTES, StandardCharsets.ISO_8859_1).contains("\0\0");
  }

  static SortedMap<String, KernelFamily> read(String name, byte[] bytes) {
    try {
      Iterator<Frame> frames =
          Frame.split(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)).iterator();
      int sequence = 1;
      Conversation.Answer list = answer(frames, sequence, "the list of families");
      if (!list.verdict().isSuccess() || list.frames().isEmpty()) {
        throw new NetlinkException("it lists no family");
      }
      SortedMap<String, KernelFamily> families = new TreeMap<>();
      for (Frame frame : list.frames()) {
        Registration family = Registration.of(frame);
        families.put(
            family.name(),
            PolicyDump.read(
                family, answer(frames, ++sequence, "the policies of " + quote(family.name()))));
      }
      if (frames.hasNext()) {
        throw new NetlinkException("messages follow the policies of the last family");
      }
      return families;
    } catch (NetlinkException e) {
      throw new Failure(
          name + ": neither a snapshot nor a sound netlink capture: " + e.getMessage(), e);
    }
  }

  private static Conversation.Answer answer(Iterator<Frame> frames, int sequence, String what) {
    List<Frame> data = new ArrayList<>();
    while (frames.hasNext()) {
      Frame frame = frames.next();
      if (frame.sequence() != sequence
          || frame.isInterrupted()
          || !(frame.isData() || frame.isLast())) {
        throw new NetlinkException(
            "message "
                + (data.size() + 1)
                + " of "
                + what
                + (frame.isInterrupted()
                    ? " is from an interrupted dump"
                    : " has the wrong type or sequence number"));
      }
      if (frame.isLast()) {
        return new Conversation.Answer(data, Verdict.of(frame));
      }
      data.add(frame);
    }
    throw new NetlinkException("it ends before the end of " + what);
  }
}
