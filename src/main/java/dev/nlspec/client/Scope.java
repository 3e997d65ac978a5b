package dev.nlspec.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.model.Attribute;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values around a sub-message, innermost first, among which its selector is. */
record Scope(JsonNode values, @Nullable Scope outer) {
  /** Returns the selector's value as a format's name, if the message has the selector. */
  Optional<String> select(Attribute attribute) {
    JsonNode value = values.get(attribute.source().text("selector", ""));
    return value != null
        ? Optional.of(value.asText())
        : outer == null ? Optional.empty() : outer.select(attribute);
  }
}
