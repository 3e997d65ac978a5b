package dev.nlspec.c.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Gives one string for each distinct run of bytes, so that a repeated word costs no memory. */
final class Words {
  private static final int FIRST_SLOTS = 1024;

  private String[] table = new String[FIRST_SLOTS];
  private int size;

  /** Returns the string of some bytes, given its {@link String#hashCode}. */
  String of(byte[] bytes, int start, int end, int hash) {
    int slot = slotOf(hash);
    for (String word = table[slot]; word != null; word = table[slot]) {
      if (word.hashCode() == hash && matches(word, bytes, start, end)) {
        return word;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    String word = new String(bytes, start, end - start, ISO_8859_1);
    table[slot] = word;
    if (++size * 2 > table.length) {
      grow();
    }
    return word;
  }

  private int slotOf(int hash) {
    return Hashes.firstSlot(hash, table.length);
  }

  private static boolean matches(String word, byte[] bytes, int start, int end) {
    if (word.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (word.charAt(i - start) != (bytes[i] & 0xff)) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    String[] old = table;
    table = new String[old.length * Hashes.GROWTH];
    for (String word : old) {
      if (word != null) {
        int slot = slotOf(word.hashCode());
        while (table[slot] != null) {
          slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = word;
      }
    }
  }
}
