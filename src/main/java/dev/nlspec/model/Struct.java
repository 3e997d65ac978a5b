package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * A packed binary layout.
 *
 * @param size the size in bytes, or null if some member's is unknown
 * @param alignment what a C compiler would align it to if it were not packed
 */
public record Struct(
    String name, Mapping source, Named<Member> members, @Nullable Long size, int alignment)
    implements Definition {
  @Override
  public String noun() {
    return "struct";
  }
}
