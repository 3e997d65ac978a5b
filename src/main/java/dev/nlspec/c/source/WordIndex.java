package dev.nlspec.c.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.text.Hashes;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * The words of a file as hashes, from one quick pass over its bytes. It may report a word that the
 * code lacks, such as one in a comment, but never misses one.
 */
final class WordIndex {
  /** Tells the hash of a word that may be defined here from that of a word which is only used. */
  private static final int DEFINED = 0x5bd1e995;

  /** The same for the first part of a word, up to a '_'. */
  private static final int FIRST_PART = 0x2545f490;

  private static final int FIRST_SLOTS = 256;

  /** A copy of the lexer's table, since the loop below runs over every byte. */
  private static final boolean[] IN_WORD = new boolean[256];

  static {
    for (int c = 0; c < IN_WORD.length; c++) {
      IN_WORD[c] = Tokens.isWordByte(c);
    }
  }

  private int[] table = new int[FIRST_SLOTS];
  private int size;
  private final List<String> includes = new ArrayList<>();

  /**
   * A word may be a definition if its line is not indented, or if it is in capitals and only such
   * words and numbers come before it on its line, as in an enum.
   */
  WordIndex(byte[] source) {
    byte[] bytes = Tokens.withLineFeeds(source);
    boolean unindented = bytes.length > 0 && bytes[0] > ' ';
    boolean first = true;
    for (int i = 0; i < bytes.length; ) {
      int c = bytes[i];
      if (!IN_WORD[c & 0xff]) {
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
      int hash = c;
      int firstPart = 0;
      boolean capitals = c < 'a';
      for (i++; i < bytes.length && IN_WORD[bytes[i] & 0xff]; i++) {
        hash = Hashes.append(hash, bytes[i]);
        capitals &= bytes[i] < 'a';
        firstPart = firstPart == 0 && bytes[i] == '_' ? hash : firstPart;
      }
      boolean startsWithCapital = c > '9' && c < 'a';
      if (startsWithCapital) {
        add(hash);
        add(firstPart ^ FIRST_PART);
      }
      if (unindented || (first && capitals)) {
        add(hash ^ DEFINED);
      }
      first &= capitals || c <= '9';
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
        table = new int[old.length * Hashes.GROWTH];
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
    int slot = Hashes.firstSlot(key, table.length);
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  long weight() {
    return (long) table.length * Integer.BYTES;
  }

  /** Takes a name that starts with a capital, as those of attributes do. */
  boolean mayMention(String name) {
    return table[slotOf(name.hashCode())] != 0;
  }

  boolean mayMentionFirstPart(String part) {
    return table[slotOf(part.hashCode() ^ FIRST_PART)] != 0;
  }

  boolean mayDefine(String name) {
    return table[slotOf(name.hashCode() ^ DEFINED)] != 0;
  }

  /** Returns the included names, each after its opening '&lt;' or quote. */
  List<String> includes() {
    return includes;
  }
}
