package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Type;

/** Writes the code that turns structs into attributes. */
record Encoders(ApiNames names, CText out) {
  Signature signature(Shape nest) {
    return new Signature(
        "int",
        names.function(nest, "put"),
        "struct nlmsghdr *nlh",
        "unsigned int type",
        names.struct(nest) + " *obj");
  }

  void write(Shape nest) {
    signature(nest).define(out);
    // A sub-message is no level of its own: the format that is set becomes the attribute.
    if (!nest.isSubMessage()) {
      out.line("struct nlattr *nest = ynl_attr_nest_start(nlh, type);").gap();
    }
    members(nest, "obj->");
    if (!nest.isSubMessage()) {
      out.line("ynl_attr_nest_end(nlh, nest);");
    }
    out.line("return 0;").close("");
  }

  /** Writes the statements that add a shape's fixed header and attributes to {@code nlh}. */
  void members(Shape shape, String object) {
    if (shape.header != null) {
      out.line("nlu_put_header(nlh, &" + object + "_hdr, sizeof(" + object + "_hdr));");
    }
    for (Slot slot : shape.slots) {
      String id = slot.element() instanceof Attribute attribute ? names.real.id(attribute) : "type";
      String member = slot.in(object);
      String mark = slot.markIn(object);
      String loop = "for (unsigned int i = 0; i < " + mark + "; i++)";
      if (slot.repeat() == Slot.Repeat.INDEXED) {
        // An empty array is sent too, and an element's index is its place, as programs expect.
        out.open("")
            .line("struct nlattr *array = ynl_attr_nest_start(nlh, " + id + ");")
            .gap()
            .line(loop)
            .line("\t" + put(slot, "i", member + "[i]", mark))
            .line("ynl_attr_nest_end(nlh, array);")
            .close("");
      } else if (slot.isArray()) {
        out.line(loop).line("\t" + put(slot, id, member + "[i]", mark));
      } else {
        String value = slot.isPointerIn(shape) ? "(*" + member + ")" : member;
        if (slot.levels().isEmpty()) {
          out.line("if (" + mark + ")").line("\t" + put(slot, id, value, mark));
        } else {
          levels(slot, id, value, mark);
        }
      }
    }
  }

  private void levels(Slot slot, String id, String value, String mark) {
    out.open("if (" + mark + ")");
    String type = id;
    int depth = 0;
    for (String level : slot.levels()) {
      out.line("struct nlattr *level" + depth++ + " = ynl_attr_nest_start(nlh, " + type + ");");
      type = value + "." + slot.nest().ids.get(level);
    }
    out.gap().line(put(slot, type, value, mark));
    while (depth > 0) {
      out.line("ynl_attr_nest_end(nlh, level" + --depth + ");");
    }
    out.close("");
  }

  private String put(Slot slot, String id, String value, String mark) {
    String start = "(nlh, " + id + ", ";
    String raw = "ynl_attr_put" + start;
    return switch (slot.kind()) {
          case FLAG -> raw + "\"\", 0";
          case NUMBER -> "ynl_attr_put_" + slot.type().word() + start + value;
          case STRING -> "ynl_attr_put_str" + start + value;
          case BYTES -> raw + value + ", " + mark;
          case NUMBERS -> raw + value + ", " + mark + " * sizeof(*" + value + ")";
          case BLOCK -> raw + "&" + value + ", sizeof(" + value + ")";
          case BLOB ->
              slot.type() == Type.STRING
                  ? "ynl_attr_put_str" + start + value + "->str"
                  : raw + value + "->str, " + value + "->len";
          case NEST -> names.function(slot.nest(), "put") + start + "&" + value;
        }
        + ");";
  }
}
