package dev.nlspec.client;

import static java.util.stream.Collectors.joining;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes and reads bytes as their display hint asks. */
final class Hints {
  private static final Pattern IPV4 =
      Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}");
  static final int IPV4_BYTES = 4;
  private static final int IPV6_BYTES = 16;
  private static final int IPV6_GROUPS = 8;
  private static final int UUID_BYTES = 16;

  /** What stands before an IPv4 address that is mapped to IPv6. */
  private static final String MAPPED_PREFIX = "00000000000000000000ffff";

  private Hints() {}

  static boolean isAddress(String hint) {
    return hint.startsWith("ipv");
  }

  /** Returns whether so many bytes can be what the hint says. */
  static boolean fits(String hint, int length) {
    return switch (hint) {
      case "ipv4" -> length == IPV4_BYTES;
      case "ipv6" -> length == IPV6_BYTES;
      case "ipv4-or-v6" -> length == IPV4_BYTES || length == IPV6_BYTES;
      case "uuid" -> length == UUID_BYTES;
      default -> true;
    };
  }

  static String format(String hint, byte[] bytes) {
    if (isAddress(hint) && bytes.length == IPV4_BYTES) {
      return IntStream.range(0, IPV4_BYTES)
          .mapToObj(i -> String.valueOf(bytes[i] & 0xff))
          .collect(joining("."));
    }
    if (isAddress(hint) && bytes.length == IPV6_BYTES) {
      return ipv6(bytes);
    }
    if (hint.equals("uuid") && bytes.length == UUID_BYTES) {
      return new UUID(ByteBuffer.wrap(bytes).getLong(0), ByteBuffer.wrap(bytes).getLong(Long.BYTES))
          .toString();
    }
    return HexFormat.ofDelimiter(hint.equals("mac") ? ":" : hint.equals("hex") ? " " : "")
        .formatHex(bytes);
  }

  /** The first of the longest runs of two or more zero groups becomes "::". */
  private static String ipv6(byte[] bytes) {
    String full =
        IntStream.range(0, IPV6_GROUPS)
            .mapToObj(i -> Integer.toHexString(ByteBuffer.wrap(bytes).getChar(2 * i)))
            .collect(joining(":", ":", ":"));
    for (int zeros = IPV6_GROUPS; zeros > 1; zeros--) {
      int at = full.indexOf(":0".repeat(zeros) + ":");
      if (at >= 0) {
        int end = at + 2 * zeros + 1;
        return full.substring(Math.min(1, at), at)
            + "::"
            + full.substring(end, Math.max(end, full.length() - 1));
      }
    }
    return full.substring(1, full.length() - 1);
  }

  /**
   * Returns the bytes of an address, or of hex digits with any separators; nothing for other text.
   */
  static Optional<byte[]> parse(String hint, String text) {
    if (isAddress(hint)) {
      return address(text);
    }
    String digits =
        (hint.equals("mac") ? text.replaceAll("(?<=^|:)(\\p{XDigit})(?=:|$)", "0$1") : text)
            .replaceFirst("^0x", "")
            .replaceAll("[ :-]", "");
    return digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit)
        ? Optional.of(HexFormat.of().parseHex(digits))
        : Optional.empty();
  }

  private static Optional<byte[]> address(String text) {
    boolean six = text.contains(":") && text.matches("[\\p{XDigit}:.]+");
    if (!six && !IPV4.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      // Only literals get this far, so no name is ever looked up.
      byte[] bytes = InetAddress.getByName(six ? "[" + text + "]" : text).getAddress();
      // Java shortens a mapped address to its IPv4 part.
      return Optional.of(
          six && bytes.length == IPV4_BYTES
              ? ByteBuffer.allocate(IPV6_BYTES)
                  .put(HexFormat.of().parseHex(MAPPED_PREFIX))
                  .put(bytes)
                  .array()
              : bytes);
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}
