package dev.nlspec.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Turns bytes into text, going by what the file marks and never by a guess. */
final class Decoder {
  private Decoder() {}

  static Source decode(String name, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String quick = new String(bytes, charset);
    // A replacement character may stand for a bad byte, whose place only a decoder can tell.
    if (quick.indexOf('\uFFFD') < 0 && !quick.startsWith("\uFEFF")) {
      return new Source(name, quick, charset, false);
    }
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CoderResult result = charset.newDecoder().decode(in, chars, true);
    String text = chars.flip().toString();
    int mark = text.startsWith("\uFEFF") ? 1 : 0;
    if (result.isError()) {
      Source lossy = new Source(name, quick.substring(mark));
      int at = text.length() - mark;
      String message =
          "byte 0x"
              + HexFormat.of().toHexDigits(bytes[in.position()])
              + " is not valid "
              + charset.name();
      throw new Unreadable(
          YamlFaults.ENCODING
              .at(lossy.span(at, Math.min(at + 1, lossy.text().length())), message)
              .withHelp(
                  "if the file is in a legacy code page, convert it to UTF-8, as with 'iconv -f"
                      + " latin1 -t utf-8'"));
    }
    return new Source(name, text.substring(mark), charset, mark == 1);
  }

  /** Returns the finding for an encoding that can be read here but not by the kernel's loader. */
  static Optional<Finding> refusal(Source source) {
    boolean utf8 = source.charset().equals(UTF_8);
    if (utf8 && !source.hasByteOrderMark()) {
      return Optional.empty();
    }
    String cause = utf8 ? "starts with a byte-order mark" : "is in " + source.charset().name();
    return Optional.of(
        YamlFaults.ENCODING
            .at(source.span(0, 0), "the file " + cause + ", which the kernel's loader refuses")
            .withHelp("save it as UTF-8 without a byte-order mark"));
  }

  /** YAML tells its encodings apart by a byte-order mark, or by the zeros of an ASCII character. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getShort() & 0xffff;
    if (bytes.length >= 4) {
      int word = ByteBuffer.wrap(bytes).getInt();
      if (word == 0xfeff) {
        return Charset.forName("UTF-32BE");
      }
      if (word == 0xfffe0000) {
        return Charset.forName("UTF-32LE");
      }
    }
    if (head == 0xfeff || (bytes[0] == 0 && bytes[1] > 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return head == 0xfffe || (bytes[0] > 0 && bytes[1] == 0) ? StandardCharsets.UTF_16LE : UTF_8;
  }
}
