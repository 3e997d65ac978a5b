package dev.nlspec.model;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a name. A name that is shared, as through an alias, is one use for each user.
 * Internal.
 *
 * @param key the property that holds the name
 * @param name the name meant, which for a constant is without a prefix or capitals
 * @param written the whole value that holds the name; its site is the alias, if it came through one
 * @param span the name alone: without quotes, a constant's prefix or " - 1"
 * @param from the element that has the property; null for the family's default fixed header
 * @param targets what the name stands for: nothing if it does not resolve, and several if it is a
 *     selector or a format's value that is reached in several ways
 */
public record Use(
    Kind kind,
    String key,
    String name,
    Scalar written,
    Span span,
    @Nullable Element from,
    List<Element> targets) {

  /** How a name is used. */
  public enum Kind {
    /** A property names a set, a definition, a sub-message, an operation or a group. */
    PROPERTY,
    /** A message lists an attribute or, wrongly, a member of its fixed header. */
    LISTED,
    /** An operation takes over the default fixed header, or a notification a reply's list. */
    IMPLIED,
    /** A subset's member names an attribute of the parent set. */
    SUBSET_MEMBER,
    /** A sub-message attribute names the field that picks its format. */
    SELECTOR,
    /** A format's value names an entry of the selector's enum. */
    FORMAT_VALUE
  }
}
