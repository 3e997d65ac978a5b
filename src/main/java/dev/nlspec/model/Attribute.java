package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of one set.
 *
 * @param source its properties, for a subset's member with the inherited ones
 * @param own the properties written in this set
 * @param set the name of the set that lists it
 * @param parent for a subset's member, the attribute that it narrows
 */
public record Attribute(
    String name,
    Mapping source,
    Mapping own,
    String set,
    long id,
    Type type,
    @Nullable Type subType,
    Checks checks,
    @Nullable Attribute parent)
    implements Element, Field {
  /** The top two of the 16 bits of an attribute's type are flags. */
  public static final long MAX_ID = 0x3fff;

  @Override
  public String noun() {
    return "attribute";
  }

  @Override
  public Type valueType() {
    return subType != null && (type == Type.INDEXED_ARRAY || type == Type.BINARY) ? subType : type;
  }

  /** Returns the attribute that defines the id: this one, unless it is in a subset. */
  public Attribute origin() {
    Attribute origin = this;
    while (origin.parent != null) {
      origin = origin.parent;
    }
    return origin;
  }

  public boolean isMulti() {
    return source.isTrue("multi-attr");
  }

  /** Returns whether the payload, or each element of it, is a run of attributes of one set. */
  public boolean holdsAttributes() {
    return type == Type.NEST
        || type == Type.NEST_TYPE_VALUE
        || (type == Type.INDEXED_ARRAY && subType == Type.NEST);
  }

  public @Nullable Scalar nestedSet() {
    return source.scalar("nested-attributes");
  }

  public @Nullable Scalar subMessage() {
    return source.scalar("sub-message");
  }

  public @Nullable Scalar selector() {
    return source.scalar("selector");
  }

  /** Returns what the id of each level of a nest-type-value stands for, outermost first. */
  public List<String> typeValue() {
    return source.scalars("type-value").stream().map(Scalar::text).toList();
  }
}
