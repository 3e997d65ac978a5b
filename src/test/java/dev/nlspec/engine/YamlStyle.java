package dev.nlspec.engine;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.testing.Specs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * One way to write a spec.
 *
 * @param step the indentation of a mapping
 * @param listStep that of a dash below its key
 * @param gap what stands inside of brackets and braces
 */
record YamlStyle(
    Items items,
    int step,
    int listStep,
    boolean flowNames,
    String gap,
    boolean comments,
    String lineEnd) {
  /** How the mappings in a list are written. */
  enum Items {
    LONE_DASH,
    COMPACT,
    FLOW,
    FLOW_LINES,
    FLOW_LINE
  }

  static YamlStyle random(Random random) {
    int step = 2 + random.nextInt(3);
    return new YamlStyle(
        Items.values()[random.nextInt(Items.values().length)],
        step,
        random.nextInt(3) == 0 ? 0 : step,
        random.nextBoolean(),
        random.nextBoolean() ? " " : "",
        random.nextBoolean(),
        random.nextInt(3) == 0 ? "\r\n" : "\n");
  }

  String write(JsonNode spec) {
    return (Specs.SPDX + block(spec, "")).replace("\n", lineEnd);
  }

  private String block(JsonNode mapping, String indent) {
    StringBuilder text = new StringBuilder();
    mapping
        .fieldNames()
        .forEachRemaining(
            key -> {
              JsonNode value = mapping.get(key);
              text.append(indent).append(key).append(':');
              if (value.isObject()) {
                text.append('\n').append(block(value, indent + " ".repeat(step)));
              } else if (value.isArray()) {
                text.append(list(value, indent));
              } else {
                text.append(' ')
                    .append(value.asText())
                    .append(key.equals("type") ? remark(mapping, " # beside ", "") : "")
                    .append('\n');
              }
            });
    return text.toString();
  }

  private String list(JsonNode list, String outer) {
    boolean names = list.get(0).isTextual();
    boolean innermost =
        list.findValues("attributes").isEmpty()
            && list.findValues("entries").isEmpty()
            && list.findValues("members").isEmpty();
    if (names ? flowNames : innermost && items == Items.FLOW_LINE) {
      return " " + flow(list) + "\n";
    }
    StringBuilder text = new StringBuilder();
    if (!names && innermost && items == Items.FLOW_LINES) {
      String indent = outer + " ".repeat(step);
      list.forEach(
          item ->
              text.append(
                  remark(item, indent + "# above ", "\n")
                      + indent
                      + flow(item)
                      + ","
                      + remark(item, " # beside ", "")
                      + "\n"));
      return " [\n" + text + outer + " ]\n";
    }
    String indent = outer + " ".repeat(listStep);
    for (JsonNode item : list) {
      text.append(remark(item, indent + "# above ", "\n")).append(indent).append('-');
      if (names || (innermost && items == Items.FLOW)) {
        text.append(' ').append(flow(item)).append(remark(item, " # beside ", "")).append('\n');
      } else {
        String body = block(item, indent + " ".repeat(step));
        text.append(items == Items.LONE_DASH ? "\n" + body : body.substring(indent.length() + 1));
      }
    }
    return "\n" + text;
  }

  /** Members that only hold a place have no comment, since it would be dropped with them. */
  private String remark(JsonNode item, String before, String after) {
    String name = item.isTextual() ? item.asText() : item.path("name").asText();
    return comments && !name.matches("pad|unspec") ? before + name + after : "";
  }

  private String flow(JsonNode node) {
    List<String> parts = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(item -> parts.add(flow(item)));
      return "[" + gap + String.join(", ", parts) + gap + "]";
    }
    node.fieldNames().forEachRemaining(key -> parts.add(key + ": " + flow(node.get(key))));
    return node.isObject() ? "{" + gap + String.join(", ", parts) + gap + "}" : node.asText();
  }
}
