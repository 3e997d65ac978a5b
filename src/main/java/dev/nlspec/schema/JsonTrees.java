package dev.nlspec.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts the located tree to the JSON tree that the validator reads. */
final class JsonTrees {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private JsonTrees() {}

  static JsonNode of(Node node) {
    if (node instanceof Mapping mapping) {
      ObjectNode object = NODES.objectNode();
      for (Mapping.Pair pair : mapping.pairs()) {
        object.set(pair.key().text(), of(pair.value()));
      }
      return object;
    }
    if (node instanceof Sequence sequence) {
      ArrayNode array = NODES.arrayNode(sequence.items().size());
      for (Node item : sequence.items()) {
        array.add(of(item));
      }
      return array;
    }
    Scalar scalar = (Scalar) node;
    return switch (scalar.kind()) {
      case STRING -> NODES.textNode(scalar.text());
      case BOOLEAN -> NODES.booleanNode(scalar.isTrue());
      case NULL -> NODES.nullNode();
      case INTEGER, FLOAT -> number(scalar.integer());
      // PyYAML makes a date object, which is of no JSON type.
      case TIMESTAMP -> NODES.pojoNode(scalar);
    };
  }

  /** No key of a spec takes a fraction, so one fraction stands for them all. */
  private static JsonNode number(@Nullable BigInteger value) {
    return value == null ? NODES.numberNode(0.5) : NODES.numberNode(value);
  }
}
