package dev.nlspec.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values around a sub-message, innermost first, among which its selector is. The header and the
 * set say what the spec defines at this level.
 */
record Scope(
    JsonNode values, @Nullable Struct header, @Nullable AttributeSet set, @Nullable Scope outer) {
  /**
   * Returns the selector's value as a format's name, if the message has it at the nearest level
   * that defines it. An attribute of the same name further out is not this selector.
   */
  Optional<String> select(Attribute attribute) {
    String name = selectorOf(attribute);
    JsonNode value = values.get(name);
    if (value != null) {
      return Optional.of(value.asText());
    }
    return outer == null || defines(name) ? Optional.empty() : outer.select(attribute);
  }

  /** Returns the name of a sub-message's selector, which is empty if the spec gives none. */
  static String selectorOf(Attribute attribute) {
    Scalar selector = attribute.selector();
    return selector == null ? "" : selector.text();
  }

  private boolean defines(String name) {
    return (header != null && header.members().get(name) != null)
        || (set != null && set.attributes().get(name) != null);
  }
}
