package dev.nlspec.c.text;

/** The limits on C input, which keep time and memory in bounds. Internal. */
public final class CLimits {
  /** Of a file that the code check reads. */
  public static final int FILE_MEBIBYTES = 16;

  /** Of all files that the code check holds, with their indexes of words. */
  public static final int CODE_MEBIBYTES = 128;

  /** Of a header that the compiler reads. */
  public static final int HEADER_MEBIBYTES = 4;

  /** Of one file, and of one header once it is preprocessed. */
  public static final int TOKENS = 1_000_000;

  /** Of a function, and likewise of a macro or an enum. */
  public static final int FUNCTION_TOKENS = 50_000;

  /** Levels of brackets. */
  public static final int DEPTH = 64;

  /** Of one symbol and its aliases in one file, and likewise of the definitions of one name. */
  public static final int USES = 1_000;

  /** Of the constants and struct members that a header declares, with its includes. */
  public static final int NAMES = 200_000;

  private CLimits() {}

  /** Returns the words that follow the name of what is past a limit on size. */
  public static String largerThan(int mebibytes) {
    return "is larger than the limit of " + mebibytes + " MiB";
  }

  /** Returns the words that follow the name of what has too much of something. */
  public static String moreThan(int limit, String things) {
    return "has more than the limit of " + limit + " " + things;
  }
}
