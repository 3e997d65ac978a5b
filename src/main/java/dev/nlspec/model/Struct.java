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
  /** Returns whether the layout is known, and a C compiler would add no padding to it. */
  public boolean isNatural() {
    return size != null
        && size % alignment == 0
        && members.all().stream()
            .allMatch(
                member -> member.offset() != null && member.offset() % member.alignment() == 0);
  }

  @Override
  public String noun() {
    return "struct";
  }
}
