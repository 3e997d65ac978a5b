package dev.nlspec.c.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * The words of a file as hashes, from one quick pass over its bytes. A yes may be wrong, as for a
 * word in a comment, and a no never is.
 */
final class WordIndex {
  /** Tells the hash of a word that may be defined here from that of a word which is only used. */
  private static final int DEFINED = 0x5bd1e995;

  private static final int MIXER = 0x9e3779b1;

  private int[] table = new int[256];
  private int size;
  private final List<String> includes = new ArrayList<>();

  /** C defines a name on a line that is not indented, or as the first word of a line in an enum. */
  WordIndex(byte[] bytes) {
    boolean unindented = bytes.length > 0 && bytes[0] > ' ';
    boolean first = true;
    for (int i = 0; i < bytes.length; ) {
      int c = bytes[i];
      if (!Tokens.isWordByte(c)) {
        i++;
        if (c == '\n') {
          unindented = i < bytes.length && bytes[i] > ' ';
          first = true;
        } else if (c == '#' && first) {
          unindented = true;
          include(bytes, i);
        }
        continue;
      }
      int hash = 0;
      boolean capitals = true;
      for (; i < bytes.length && Tokens.isWordByte(bytes[i]); i++) {
        hash = 31 * hash + bytes[i];
        capitals &= bytes[i] < 'a';
      }
      if (capitals || c < 'a') {
        add(hash);
      }
      if (unindented || (first && capitals)) {
        add(hash ^ DEFINED);
      }
      first = false;
    }
  }

  private void include(byte[] bytes, int from) {
    int start = from;
    while (start < bytes.length && (bytes[start] == ' ' || bytes[start] == '\t')) {
      start++;
    }
    if (start + 2 >= bytes.length || bytes[start] != 'i' || bytes[start + 1] != 'n') {
      return;
    }
    while (start < bytes.length
        && bytes[start] != '<'
        && bytes[start] != '"'
        && bytes[start] != '\n') {
      start++;
    }
    int end = start + 1;
    while (end < bytes.length && bytes[end] > ' ' && bytes[end] != '>' && bytes[end] != '"') {
      end++;
    }
    if (end < bytes.length && bytes[start] != '\n') {
      includes.add(new String(bytes, start, end - start, UTF_8));
    }
  }

  private void add(int hash) {
    int slot = slotOf(hash);
    if (table[slot] == 0) {
      table[slot] = hash | 1;
      if (++size * 2 > table.length) {
        int[] old = table;
        table = new int[old.length * 4];
        for (int kept : old) {
          if (kept != 0) {
            table[slotOf(kept)] = kept;
          }
        }
      }
    }
  }

  /** Returns the slot that holds a hash, or the free one where it would go. Zero means free. */
  private int slotOf(int hash) {
    int key = hash | 1;
    int slot = (key * MIXER) >>> (Integer.numberOfLeadingZeros(table.length) + 1);
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** Takes a name that starts with a capital, as the names of attributes do. */
  boolean mayMention(String name) {
    return table[slotOf(name.hashCode())] != 0;
  }

  boolean mayDefine(String name) {
    return table[slotOf(name.hashCode() ^ DEFINED)] != 0;
  }

  /** Returns the included names, each after its opening '&lt;' or quote. */
  List<String> includes() {
    return includes;
  }
}
