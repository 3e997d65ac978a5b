package dev.nlspec.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Struct;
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
   * that defines it. A namesake further out selects something else.
   */
  Optional<String> select(Attribute attribute) {
    String name = attribute.source().text("selector", "");
    JsonNode value = values.get(name);
    if (value != null) {
      return Optional.of(value.asText());
    }
    return outer == null || defines(name) ? Optional.empty() : outer.select(attribute);
  }

  private boolean defines(String name) {
    return (header != null && header.members().get(name) != null)
        || (set != null && set.attributes().get(name) != null);
  }
}
