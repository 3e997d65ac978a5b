package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An enumerator, macro, struct or struct member that a header declares. Internal.
 *
 * @param header the name to include it by; its place may be in a file which that header includes
 * @param number the value of an integer constant, the size of a struct or the offset of a member,
 *     if the compiler gave one
 * @param text the value of a string constant, if the compiler gave one
 */
public record CSymbol(
    String name, String header, Place place, @Nullable BigInteger number, @Nullable String text) {
  private static final Pattern SENTINEL =
      Pattern.compile(
          "_.*|NUM_.*|(.*_)?(UNSPEC|MAX|CNT|COUNT|NUM|LAST|MASK|ALL|END)|.*_MSG_(USER|KERNEL)_NONE");

  /** Returns the number in decimal, or the text, as {@link Symbol#value} does. */
  public @Nullable String value() {
    return number == null ? text : number.toString();
  }

  /** Returns whether a name is that of an enum's counter, bound or mask. */
  public static boolean isSentinel(String name) {
    return SENTINEL.matcher(name).matches();
  }
}
