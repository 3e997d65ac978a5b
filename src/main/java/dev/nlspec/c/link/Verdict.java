package dev.nlspec.c.link;

import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler says of a text.
 *
 * @param error its first error, if it does not accept the text
 */
record Verdict(@Nullable String error) {
  static final Codec<Verdict> PACKING =
      new Codec<>() {
        @Override
        public void write(Verdict verdict, Packer out) {
          out.optional(verdict.error);
        }

        @Override
        public Verdict read(Unpacker in) {
          return new Verdict(in.optional());
        }
      };

  private static final Pattern IN_TEXT = Pattern.compile(":\\d+: error: ");

  /**
   * Returns whether another run would say the same. A full disk or a kill is no fault of the text.
   */
  boolean isLasting() {
    return error == null || IN_TEXT.matcher(error).find();
  }
}
