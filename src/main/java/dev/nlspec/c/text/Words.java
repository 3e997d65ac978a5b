package dev.nlspec.c.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Gives one string for each distinct run of bytes, so that a repeated word costs no memory. */
final class Words {
  private String[] table = new String[1024];
  private int size;

  /** Takes the hash that the string will have. */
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
    return (hash * 0x9e3779b1) >>> (Integer.numberOfLeadingZeros(table.length) + 1);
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
    table = new String[old.length * 4];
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
