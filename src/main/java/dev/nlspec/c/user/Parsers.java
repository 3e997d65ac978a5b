package dev.nlspec.c.user;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the code that fills structs from attributes, in one pass. */
record Parsers(Api api, ApiNames names, CText out) {
  private static final String DST = "dst->";
  private static final String YARG = "struct ynl_parse_arg *yarg";

  Signature signature(Shape shape) {
    String name = names.function(shape, "parse");
    if (shape.isMessage()) {
      return new Signature("int", name, "const struct nlmsghdr *nlh", YARG);
    }
    List<String> parameters = new ArrayList<>(List.of(YARG));
    if (shape.isSubMessage()) {
      parameters.addAll(List.of("const char *format", "const struct nlattr *attr"));
    } else {
      parameters.add("const struct nlattr *nest");
    }
    shape.ids.values().forEach(member -> parameters.add("__u32 id_" + member));
    shape.outerSelectors.forEach(
        selector -> parameters.add("const char *" + outer(shape, selector)));
    return new Signature("int", name, parameters);
  }

  /** Returns the parameter in which a shape's parser gets a selector from further out. */
  private static String outer(Shape shape, String selector) {
    return "selector" + shape.outerSelectors.headSet(selector).size();
  }

  void write(Shape shape) {
    signature(shape).define(out);
    if (!shape.slots.isEmpty() || shape.header != null || !shape.ids.isEmpty()) {
      out.line(names.struct(shape) + " *dst = yarg->data;");
    }
    if (shape.isSubMessage()) {
      for (Slot slot : shape.slots) {
        out.gap().open("if (!strcmp(format, " + CText.string(slot.element().name()) + "))");
        single(shape, slot);
        out.line("return 0;").close("");
      }
    } else {
      attributes(shape);
    }
    out.line(shape.isMessage() ? "return YNL_PARSE_CB_OK;" : "return 0;").close("");
  }

  private void attributes(Shape shape) {
    if (!shape.slots.isEmpty()) {
      out.line("const struct nlattr *attr;");
    }
    out.gap();
    shape.ids.values().forEach(member -> out.line(DST + member + " = id_" + member + ";"));

    if (shape.header != null) {
      out.line("nlu_fill(&dst->_hdr, sizeof(dst->_hdr), " + payload(shape) + ");");
    }
    if (shape.slots.isEmpty()) {
      return;
    }
    String skip = names.headerLength(shape.isMessage() && !api.family.isRaw(), shape.header);
    out.open(
        (shape.isMessage()
                ? "ynl_attr_for_each(attr, nlh, "
                : "ynl_attr_for_each_nested_off(attr, nest, ")
            + skip
            + ")");
    out.open("switch (ynl_attr_type(attr))");
    for (Slot slot : shape.slots) {
      String id = names.real.id((Attribute) slot.element());
      out.line("case " + id + ":");
      if (slot.repeat() == Slot.Repeat.INDEXED) {
        out.line("for (const struct nlattr *item = " + firstIn("attr") + ";");
        out.open("     item; item = ynl_attr_next(ynl_attr_data_end(attr), item))");
        failIf("__ynl_attr_validate(yarg, item, " + id + ")");
        append(shape, slot, "item");
        out.close("");
      } else {
        failIf("ynl_attr_validate(yarg, attr)");
        if (slot.isArray()) {
          append(shape, slot, "attr");
        } else {
          single(shape, slot);
        }
      }
      out.line("break;");
    }
    out.close("").close("");
  }

  /** Returns the address and the length of the bytes that start with a shape's fixed header. */
  private String payload(Shape shape) {
    if (!shape.isMessage()) {
      return dataAndLength("nest");
    }
    return api.family.isRaw()
        ? "ynl_nlmsg_data(nlh), ynl_nlmsg_data_len(nlh)"
        : "ynl_nlmsg_data_offset(nlh, GENL_HDRLEN), ynl_nlmsg_data_len(nlh) - GENL_HDRLEN";
  }

  private static String dataAndLength(String attr) {
    return "ynl_attr_data(" + attr + "), ynl_attr_data_len(" + attr + ")";
  }

  /** Returns the first attribute inside another, as C. */
  private static String firstIn(String attr) {
    return "ynl_attr_first(" + attr + ", " + attr + "->nla_len, NLA_HDRLEN)";
  }

  private void failIf(String condition) {
    out.line("if (" + condition + ")").line("\treturn YNL_PARSE_CB_ERROR;");
  }

  private void append(Shape shape, Slot slot, String attr) {
    String array = slot.in(DST);
    String count = slot.markIn(DST);
    failIf("!nlu_append(&" + array + ", &" + count + ", sizeof(*" + array + "))");
    store(shape, slot, array + "[" + count + " - 1]", attr);
  }

  private void single(Shape shape, Slot slot) {
    String member = slot.in(DST);
    String mark = slot.markIn(DST);
    if (slot.marker() != Slot.Marker.PRESENT) {
      String least = slot.struct() == null ? "0" : "sizeof(*" + member + ")";
      out.line(member + " = nlu_bytes(" + member + ", &" + mark + ", attr, " + least + ");");
      failIf("!" + member);
      if (slot.kind() == Slot.Kind.STRING) {
        out.line(mark + " = strlen(" + member + ");");
      } else if (slot.kind() == Slot.Kind.NUMBERS) {
        out.line(mark + " /= sizeof(*" + member + ");");
      }
      return;
    }
    if (slot.isPointerIn(shape)) {
      out.line("if (!" + member + ")")
          .line("\t" + member + " = calloc(1, sizeof(*" + member + "));");
      failIf("!" + member);
    }
    out.line(mark + " = 1;");
    store(shape, slot, slot.isPointerIn(shape) ? "*" + member : member, "attr");
  }

  private void store(Shape shape, Slot slot, String target, String attr) {
    switch (slot.kind()) {
      case NUMBER -> out.line(target + " = ynl_attr_get_" + slot.type().word() + "(" + attr + ");");
      case BLOCK ->
          out.line(
              "nlu_fill(&" + target + ", sizeof(" + target + "), " + dataAndLength(attr) + ");");
      case BLOB -> {
        out.line(target + " = nlu_blob(" + attr + ", " + (slot.type() == Type.STRING) + ");");
        failIf("!" + target);
      }
      case NEST -> nest(shape, slot, target, attr);
      default -> {}
    }
  }

  private void nest(Shape shape, Slot slot, String target, String attr) {
    Shape inner = slot.nest();
    List<String> arguments = new ArrayList<>();
    arguments.add("NLU_INNER(" + names.policy(inner.element) + ", &" + target + ")");
    String selector = slot.selector();
    if (selector != null) {
      arguments.add(requireSelector(shape, slot, selector));
    }
    Map<String, String> ids = new HashMap<>();
    if (slot.repeat() == Slot.Repeat.INDEXED) {
      ids.put(Shape.INDEX, "ynl_attr_type(" + attr + ")");
    }
    String payload = attr;
    int depth = 0;
    for (String level : slot.levels()) {
      String name = "level" + depth++;
      out.open("")
          .line("const struct nlattr *" + name + " = " + firstIn(payload) + ";")
          .gap()
          .line("if (!" + name + ")")
          .line("\tbreak;");
      ids.put(level, "ynl_attr_type(" + name + ")");
      payload = name;
    }
    arguments.add(payload);
    inner.ids.keySet().forEach(word -> arguments.add(ids.getOrDefault(word, "0")));
    inner.outerSelectors.forEach(name -> arguments.add(selector(shape, name)));
    failIf(names.function(inner, "parse") + "(" + String.join(", ", arguments) + ")");
    slot.levels().forEach(level -> out.close(""));
  }

  /** Writes the check that a sub-message's selector has come, and returns the selector's text. */
  private String requireSelector(Shape shape, Slot slot, String selector) {
    String format = selector(shape, selector);
    out.line("if (!" + format + ")")
        .line(
            "\treturn ynl_submsg_failed(yarg, "
                + CText.string(slot.element().name())
                + ", "
                + CText.string(selector)
                + ");");
    return format;
  }

  /** Returns the text of a selector as far as it has been parsed, which is NULL before that. */
  private String selector(Shape shape, String name) {
    Slot supply = shape.attribute(name);
    if (supply == null) {
      return outer(shape, name);
    }
    String value = supply.in(DST);
    if (supply.kind() == Slot.Kind.STRING) {
      return value;
    }
    Attribute attribute = (Attribute) supply.element();
    if (attribute.byteOrder() != null
        && supply.type().width() > 1
        && !supply.type().isVariableWidth()) {
      value =
          (attribute.isBigEndian() ? "be" : "le")
              + supply.type().width() * Byte.SIZE
              + "toh("
              + value
              + ")";
    }
    // A value that the spec lacks picks no format, like a string that it lacks.
    return "("
        + supply.markIn(DST)
        + " ? "
        + names.of(requireNonNull(supply.values()), "str")
        + "("
        + value
        + ") ?: \"\" : NULL)";
  }
}
