package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A named number or string. */
public record Constant(String name, Mapping source) implements Definition {
  @Override
  public String noun() {
    return "constant";
  }

  /** Returns the value if it is a number. */
  public @Nullable BigInteger number() {
    return source.integer("value");
  }

  /** Returns the value: a number in decimal, a string as it is, or empty if there is none. */
  public String text() {
    BigInteger number = number();
    return number == null ? source.text("value", "") : number.toString();
  }
}
