package dev.nlspec.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nlspec.io.Json;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts the located tree to the JSON tree that the validator reads. */
final class JsonTrees {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /* The validator prints schema nodes for its messages, even when nothing is wrong. Jackson would
   * start its whole mapper for that, which takes longer than to check a spec. */
  private static final class Text extends TextNode {
    private static final long serialVersionUID = 1L;

    Text(String text) {
      super(text);
    }

    @Override
    public String toString() {
      return '"' + textValue() + '"';
    }
  }

  @SuppressWarnings("unchecked") // ObjectNode's own deepCopy is an unchecked override.
  private static final class Fields extends ObjectNode {
    private static final long serialVersionUID = 1L;

    Fields() {
      super(NODES);
    }

    @Override
    public String toString() {
      return Json.compact(this);
    }
  }

  private JsonTrees() {}

  static ObjectNode object() {
    return new Fields();
  }

  static JsonNode of(Node node) {
    if (node instanceof Mapping mapping) {
      ObjectNode object = new Fields();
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
      case STRING -> new Text(scalar.text());
      case BOOLEAN -> NODES.booleanNode(scalar.isTrue());
      case NULL -> NODES.nullNode();
      case INTEGER, FLOAT -> number(scalar.integer());
      // PyYAML makes a date object, which is of no JSON type.
      case TIMESTAMP -> NODES.pojoNode(scalar);
    };
  }

  /** Takes null for a float. No key of a spec accepts one, so its exact value does not matter. */
  private static JsonNode number(@Nullable BigInteger value) {
    return value == null ? NODES.numberNode(0.5) : NODES.numberNode(value);
  }
}
