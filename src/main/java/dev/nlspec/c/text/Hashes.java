package dev.nlspec.c.text;

/** The arithmetic that the hash tables of words share. Internal. */
public final class Hashes {
  /** A table grows by this factor when it is half full. */
  public static final int GROWTH = 4;

  /** The multiplier of {@link String#hashCode}. */
  private static final int STRING_FACTOR = 31;

  /** 2^32 divided by the golden ratio. Multiplying by it spreads similar hashes far apart. */
  private static final int GOLDEN_RATIO = 0x9e3779b1;

  private Hashes() {}

  /** Returns the {@link String#hashCode} of a word after one more ASCII letter is added. */
  public static int append(int hash, byte letter) {
    return STRING_FACTOR * hash + letter;
  }

  /** Returns the slot to try first in a table whose length is a power of two. */
  public static int firstSlot(int hash, int length) {
    return (hash * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(length) + 1);
  }
}
