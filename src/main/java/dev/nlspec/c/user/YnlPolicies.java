package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the tables by which libynl validates replies and names the attribute in an error. */
record YnlPolicies(Api api, ApiNames names, CText out) {
  void write() {
    List<Element> owners = new ArrayList<>(api.sets.values());
    api.nests.stream().filter(Shape::isSubMessage).forEach(shape -> owners.add(shape.element));
    owners.forEach(
        owner -> out.line("extern const struct ynl_policy_nest " + names.policy(owner) + ";"));
    for (Element owner : owners) {
      List<String> rows =
          owner instanceof SubMessage message ? rows(message) : rows((AttributeSet) owner);
      String table = names.of(owner, "policy");
      out.gap().open("const struct ynl_policy_attr " + table + "[] =");
      rows.forEach(out::line);
      if (rows.isEmpty()) {
        // libynl reads the first row of any table, and the name of every format.
        out.line(owner instanceof SubMessage ? "{ .name = \"\" }," : "{ .name = NULL },");
      }
      out.close(";")
          .gap()
          .open("const struct ynl_policy_nest " + names.policy(owner) + " =")
          .line(".max_attr = sizeof(" + table + ") / sizeof(struct ynl_policy_attr) - 1,")
          .line(".table = " + table + ",")
          .close(";");
    }
  }

  private List<String> rows(SubMessage message) {
    return message.formats().stream()
        .map(format -> row(format, "SUBMSG" + nest(api.family.sets().find(format.attributeSet()))))
        .toList();
  }

  private List<String> rows(AttributeSet set) {
    Set<String> selectors = new HashSet<>();
    Set<Long> taken = new HashSet<>();
    for (Attribute attribute : set.attributes()) {
      Attribute selector = selectorOf(set, attribute);
      if (selector != null) {
        selectors.add(selector.name());
      }
      if (!attribute.type().isFiller()) {
        taken.add(names.real.valueOf(attribute));
      }
    }
    List<String> rows = new ArrayList<>();
    for (Attribute attribute : set.attributes()) {
      if (!attribute.type().isFiller() || taken.add(names.real.valueOf(attribute))) {
        String rest =
            describe(set, attribute)
                + (selectors.contains(attribute.name()) ? ", .is_selector = 1" : "");
        rows.add("[" + names.real.id(attribute) + "] = " + row(attribute, rest));
      }
    }
    return rows;
  }

  /** Returns a sub-message's selector if libynl can read it: a string in the same set. */
  private static @Nullable Attribute selectorOf(AttributeSet set, Attribute attribute) {
    Attribute selector = set.attributes().find(attribute.selector());
    return attribute.type() == Type.SUB_MESSAGE
            && selector != null
            && selector.type() == Type.STRING
        ? selector
        : null;
  }

  private static String row(Element element, String rest) {
    return "{ .name = " + CText.string(element.name()) + ", .type = YNL_PT_" + rest + " },";
  }

  /** The policy of an indexed array is that of its elements. */
  private String describe(AttributeSet set, Attribute attribute) {
    boolean indexed = attribute.type() == Type.INDEXED_ARRAY;
    Type type = indexed ? attribute.valueType() : attribute.type();
    long length = indexed ? Shapes.exactLength(attribute) : 0;
    Attribute selector = selectorOf(set, attribute);
    return switch (type) {
      case UNUSED -> "REJECT";
      case FLAG -> "FLAG";
      case STRING -> "NUL_STR";
      case BINARY -> length > 0 ? "BINARY, .len = " + length : "BINARY";
      case BITFIELD32 -> "BITFIELD32";
      case UINT, SINT -> "UINT";
      case NEST, NEST_TYPE_VALUE -> "NEST" + nest(api.family.sets().find(attribute.nestedSet()));
      case SUB_MESSAGE ->
          "NEST"
              + nest(api.family.subMessages().find(attribute.subMessage()))
              + ", .is_submsg = 1"
              + (selector == null ? "" : ", .selector_type = " + names.real.id(selector));
      default -> type.isInteger() ? "U" + type.width() * Byte.SIZE : "IGNORE";
    };
  }

  private String nest(@Nullable Element inner) {
    return inner == null ? "" : ", .nest = &" + names.policy(inner);
  }
}
