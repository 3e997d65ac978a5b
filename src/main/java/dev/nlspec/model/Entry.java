package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;

/**
 * One entry of an enum or of flags.
 *
 * @param position the number that the spec gives or implies, which for flags is a bit number
 */
public record Entry(String name, Mapping source, BigInteger position, boolean isFlag)
    implements Element {
  /** No integer is near this wide; the bound keeps a mistaken bit number from using up memory. */
  static final int MAX_BIT = 1023;

  @Override
  public String noun() {
    return "entry";
  }

  /** Returns the value on the wire: for flags, the mask. */
  public BigInteger value() {
    return isFlag ? bit() : position;
  }

  /** Returns the mask with this entry's bit set, or zero if the position is no bit number. */
  public BigInteger bit() {
    return isBit(position) ? BigInteger.ONE.shiftLeft(position.intValue()) : BigInteger.ZERO;
  }

  static boolean isBit(BigInteger position) {
    return position.signum() >= 0 && position.compareTo(BigInteger.valueOf(MAX_BIT)) <= 0;
  }
}
