package dev.nlspec.c;

import java.util.Set;

/**
 * A name as generated C has it. Internal.
 *
 * @param note why it is not the name that the spec implies, or empty
 * @param repeat whether an earlier element defines the same name with the same value
 */
public record Identifier(String text, String note, boolean repeat) {
  /** C's keywords in lower case, and the macros that compilers for Linux define in it. */
  private static final Set<String> RESERVED =
      Set.of(
          ("alignas alignof asm auto bool break case char const constexpr continue default do"
               + " double else enum extern false float for goto i386 if inline int linux long"
               + " nullptr register restrict return short signed sizeof static static_assert struct"
               + " switch thread_local true typedef typeof union unix unsigned void volatile while")
              .split(" "));

  /** Returns a name that C can take: odd characters become '_', and a keyword gets one. */
  public static String legal(String name) {
    if (CNames.isIdentifier(name)) {
      return RESERVED.contains(name) ? name + "_" : name;
    }
    String plain = name.replaceAll("\\W", "_");
    return CNames.isIdentifier(plain) ? plain : "_" + plain;
  }

  /** Returns a name that is made legal, and is not checked against others. */
  static Identifier unclaimed(String wanted) {
    return new Identifier(legal(wanted), "", false);
  }
}
