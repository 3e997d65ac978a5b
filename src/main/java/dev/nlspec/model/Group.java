package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A multicast group. */
public record Group(String name, Mapping source) implements Element {
  @Override
  public String noun() {
    return "multicast group";
  }

  /** Returns the fixed number that a classic netlink group has. */
  public @Nullable BigInteger value() {
    return source.integer("value");
  }

  public List<String> flags() {
    return source.scalars("flags").stream().map(Scalar::text).toList();
  }
}
