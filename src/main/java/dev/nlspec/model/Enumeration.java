package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * An {@code enum} or {@code flags} definition.
 *
 * @param mask the bits that the entries stand for when they are read as flags
 * @param positions the entries' values, or for flags the numbers of their bits
 */
public record Enumeration(
    String name,
    Mapping source,
    boolean isFlags,
    Named<Entry> entries,
    BigInteger mask,
    SortedSet<BigInteger> positions)
    implements Definition {
  static Enumeration of(String name, Mapping source, boolean isFlags, Named<Entry> entries) {
    BigInteger mask = BigInteger.ZERO;
    SortedSet<BigInteger> positions = new TreeSet<>();
    for (Entry entry : entries) {
      mask = mask.or(entry.bit());
      positions.add(entry.position());
    }
    return new Enumeration(
        name, source, isFlags, entries, mask, Collections.unmodifiableSortedSet(positions));
  }

  @Override
  public String noun() {
    return isFlags ? "flags" : "enum";
  }

  /** Returns whether the C enum ends in a maximum or a mask. */
  public boolean rendersMax() {
    return source.isTrue("render-max");
  }
}
