package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A space of attribute ids, or a subset of one.
 *
 * @param strays a subset's members that have no id, because its parent lacks them or is missing
 */
public record AttributeSet(
    String name, Mapping source, Named<Attribute> attributes, List<Mapping> strays)
    implements Element {
  @Override
  public String noun() {
    return "attribute set";
  }

  public @Nullable Scalar subsetOf() {
    return source.scalar("subset-of");
  }

  public boolean isSubset() {
    return subsetOf() != null;
  }

  /** Returns the C header that defines the ids already, if any. */
  public @Nullable String header() {
    return source.text("header");
  }

  /** Returns whether the set surely does not list a name, with an id or without. */
  public boolean lacks(String attribute) {
    return attributes.lacks(attribute)
        && strays.stream().noneMatch(stray -> attribute.equals(stray.text("name")));
  }
}
