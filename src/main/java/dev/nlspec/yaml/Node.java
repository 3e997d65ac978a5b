package dev.nlspec.yaml;

import dev.nlspec.finding.Span;

/**
 * A value in a YAML document. An alias is a node of its own that shares the anchored node's span
 * and children, so a fault inside has one position however often it is used.
 */
public sealed interface Node permits Scalar, Sequence, Mapping {
  /** Returns where the value is written, without its anchor or tag. */
  Span span();

  /** Returns where the value is used: the alias if it came through one, else {@link #span}. */
  Span site();

  /** Returns the kind of value in a spec author's words, such as "a list". */
  String description();

  default boolean isAlias() {
    return !site().equals(span());
  }
}
