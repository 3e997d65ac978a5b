package dev.nlspec.site.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.c.code.Requirements;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Bound;
import dev.nlspec.policy.Constraint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of a call line, made from what the handler asks for. */
final class CallInput {
  private final Family family;
  private final ObjectNode json = Json.object();
  private final List<String> placeholders = new ArrayList<>();

  CallInput(Family family, Requirements requirements, Operation operation, Mode mode) {
    this.family = family;
    boolean enough = requirements.isEnough(operation, mode);
    List<List<Attribute>> needs = requirements.needs(mode);
    if (!enough && needs.isEmpty() && !mode.isDump() && mode.request() != null) {
      needs =
          mode.request().attributesIn(family.setOf(operation)).stream()
              .filter(each -> !each.type().isFiller())
              .limit(1)
              .map(List::of)
              .toList();
    }
    for (List<Attribute> path : needs) {
      boolean isOuter =
          needs.stream()
              .anyMatch(
                  other ->
                      other.size() > path.size() && other.subList(0, path.size()).equals(path));
      if (!isOuter) {
        add(path, enough);
      }
    }
  }

  ObjectNode json() {
    return json;
  }

  List<String> placeholders() {
    return placeholders;
  }

  private void add(List<Attribute> path, boolean enough) {
    ObjectNode into = json;
    for (Attribute nest : path.subList(0, path.size() - 1)) {
      into =
          into.get(nest.name()) instanceof ObjectNode inner ? inner : into.putObject(nest.name());
    }
    Attribute attribute = path.get(path.size() - 1);
    JsonNode value = enough ? value(attribute) : null;
    if (value == null) {
      placeholders.add(attribute.name());
    }
    into.set(
        attribute.name(), value == null ? json.textNode("<" + attribute.typeWord() + ">") : value);
  }

  /** Returns a value that the policy accepts, or null if only the reader can choose one. */
  private @Nullable JsonNode value(Attribute attribute) {
    if (!attribute.type().isInteger()) {
      return attribute.type() == Type.FLAG
          ? json.booleanNode(true)
          : attribute.type() == Type.NEST ? Json.object() : null;
    }
    Bound bound = Constraint.of(family, attribute).min();
    BigInteger least = bound == null ? BigInteger.ZERO : bound.value();
    if (least == null || attribute.name().matches("(.*-)?fd")) {
      return null;
    }
    Enumeration values = family.enumeration(attribute.enumName());
    if (values != null) {
      return values.entries().stream()
          .filter(entry -> entry.value().compareTo(least) >= 0)
          .findFirst()
          .map(entry -> json.textNode(entry.name()))
          .orElse(null);
    }
    return json.numberNode(
        attribute.name().matches("(.*-)?(if-?index|dev-index|length)")
            ? least.max(BigInteger.ONE)
            : least);
  }
}
