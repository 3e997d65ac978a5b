package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;

/** An {@code enum} or {@code flags} definition. */
public record Enumeration(String name, Mapping source, boolean isFlags, Named<Entry> entries)
    implements Definition {
  @Override
  public String noun() {
    return isFlags ? "flags" : "enum";
  }

  /** Returns the bits that the entries stand for when they are read as flags. */
  public BigInteger mask() {
    BigInteger mask = BigInteger.ZERO;
    for (Entry entry : entries) {
      mask = mask.or(entry.bit());
    }
    return mask;
  }

  /** Returns whether the C enum ends in a maximum or a mask. */
  public boolean rendersMax() {
    return source.isTrue("render-max");
  }
}
