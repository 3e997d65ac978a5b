package dev.nlspec.model;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;

/** Something in a spec that has a name and a place. */
public sealed interface Element
    permits Definition,
        Entry,
        Member,
        AttributeSet,
        Attribute,
        SubMessage,
        Format,
        Operation,
        Group {
  String name();

  /** Returns the mapping that defines the element, for the positions of its properties. */
  Mapping source();

  /** Returns what sort of element this is, as a message would call it. */
  String noun();

  /** Returns where the name is written. */
  default Span span() {
    return source().head();
  }

  /** Returns the documentation, or the empty string. */
  default String doc() {
    return source().text("doc", "");
  }

  /** Returns the noun and the quoted name, as in "attribute 'mtu'". */
  default String title() {
    return noun() + " " + quote(name());
  }
}
