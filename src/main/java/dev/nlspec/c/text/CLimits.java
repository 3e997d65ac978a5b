package dev.nlspec.c.text;

/** The limits on C input, which keep time and memory in bounds. Internal. */
public final class CLimits {
  /** The size of one file that the code check reads. */
  public static final int FILE_MEBIBYTES = 16;

  /** The total size of the files that the code check holds, with their indexes of words. */
  public static final int CODE_MEBIBYTES = 128;

  /** The size of one header that the compiler reads. */
  public static final int HEADER_MEBIBYTES = 4;

  /** The tokens of one file, or of one header once it is preprocessed. */
  public static final int TOKENS = 1_000_000;

  /** The tokens of one function, macro or enum. */
  public static final int FUNCTION_TOKENS = 50_000;

  /** Levels of brackets. */
  public static final int DEPTH = 64;

  /** The uses of one symbol and its aliases in one file, or the definitions of one name. */
  public static final int USES = 1_000;

  /** The constants and struct members that a header declares, with its includes. */
  public static final int NAMES = 200_000;

  private CLimits() {}

  /** Returns the end of a message on a file that is too large; the file's name goes before it. */
  public static String largerThan(int mebibytes) {
    return "is larger than the limit of " + mebibytes + " MiB";
  }

  /** Returns the end of a message on too many tokens, names or the like. */
  public static String moreThan(int limit, String things) {
    return "has more than the limit of " + limit + " " + things;
  }
}
