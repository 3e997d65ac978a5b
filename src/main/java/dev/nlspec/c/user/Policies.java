package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the tables by which libynl validates replies and names the attribute in an error. */
record Policies(Api api, Vocabulary words, CText out) {
  /**
   * Refuses a set in which two attributes have one id, since a parser could not tell them apart.
   */
  static void check(Api api, HeaderNames real, Obstacles obstacles) {
    for (AttributeSet set : api.sets.values()) {
      Map<Long, Attribute> byId = new HashMap<>();
      for (Attribute attribute : set.attributes()) {
        long id = real.valueOf(attribute);
        Attribute first = attribute.type().isFiller() ? null : byId.putIfAbsent(id, attribute);
        if (id < 0 || id > Attribute.MAX_ID) {
          obstacles.add(
              attribute.span(), "the id of " + attribute.title() + " needs more than 14 bits");
        } else if (first != null) {
          obstacles.add(
              attribute.span(),
              attribute.title()
                  + " and "
                  + quote(first.name())
                  + " both have the id "
                  + id
                  + (id == attribute.id() && id == first.id()
                      ? ""
                      : "; 'check-header' tells more"));
        }
      }
    }
  }

  void write() {
    List<Element> owners = new ArrayList<>(api.sets.values());
    api.nests.stream().filter(Shape::isSubMessage).forEach(shape -> owners.add(shape.element));
    owners.forEach(
        owner -> out.line("extern const struct ynl_policy_nest " + words.of(owner, "nest") + ";"));
    for (Element owner : owners) {
      List<String> rows =
          owner instanceof SubMessage message ? rows(message) : rows((AttributeSet) owner);
      String table = words.of(owner, "policy");
      out.gap().open("const struct ynl_policy_attr " + table + "[] =");
      rows.forEach(out::line);
      if (rows.isEmpty()) {
        // libynl reads the first row of any table, and the name of every format.
        out.line(owner instanceof SubMessage ? "{ .name = \"\" }," : "{ .name = NULL },");
      }
      out.close(";")
          .gap()
          .open("const struct ynl_policy_nest " + words.of(owner, "nest") + " =")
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
        taken.add(words.real.valueOf(attribute));
      }
    }
    List<String> rows = new ArrayList<>();
    for (Attribute attribute : set.attributes()) {
      if (!attribute.type().isFiller() || taken.add(words.real.valueOf(attribute))) {
        String rest =
            describe(set, attribute)
                + (selectors.contains(attribute.name()) ? ", .is_selector = 1" : "");
        rows.add("[" + words.real.id(attribute) + "] = " + row(attribute, rest));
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
              + (selector == null ? "" : ", .selector_type = " + words.real.id(selector));
      default -> type.isInteger() ? "U" + type.width() * Byte.SIZE : "IGNORE";
    };
  }

  private String nest(@Nullable Element inner) {
    return inner == null ? "" : ", .nest = &" + words.of(inner, "nest");
  }
}
