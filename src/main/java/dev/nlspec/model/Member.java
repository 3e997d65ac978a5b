package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * One field of a struct.
 *
 * @param offset null if the size of an earlier member is unknown
 * @param size null if it is unknown
 * @param alignment what a C compiler would align it to
 */
public record Member(
    String name,
    Mapping source,
    Type type,
    @Nullable Limit length,
    @Nullable Long offset,
    @Nullable Long size,
    int alignment)
    implements Element, Field {
  @Override
  public String noun() {
    return "member";
  }
}
