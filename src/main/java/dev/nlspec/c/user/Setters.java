package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;
import java.util.ArrayList;
import java.util.List;

/** Writes the inline functions with which a program builds a request. */
final class Setters {
  private static final String INLINE = "static inline void";

  private final Api api;
  private final ApiNames names;
  private final CText out;
  private final String copy;

  Setters(Api api, ApiNames names, CText out) {
    this.api = api;
    this.names = names;
    this.out = out;
    this.copy = names.own("setter_copy");
  }

  /** Returns whether a shape is the request of a classic do, whose flags the caller chooses. */
  static boolean takesFlags(Api api, Shape shape) {
    return api.family.isRaw()
        && shape.isMessage()
        && api.calls.stream().anyMatch(call -> !call.isDump() && shape.equals(call.request()));
  }

  void write(List<Shape> shapes) {
    Prelude.writeCopy(copy, out);
    for (Shape shape : shapes) {
      String type = names.struct(shape);
      new Signature(
              "static inline " + type + " *",
              names.function(shape, "alloc"),
              shape.isMessage() ? "void" : "unsigned int n")
          .define(out)
          .line("return calloc(" + (shape.isMessage() ? "1" : "n") + ", sizeof(" + type + "));")
          .close("");
      if (takesFlags(api, shape)) {
        new Signature(INLINE, names.function(shape, "set_nlflags"), type + " *obj", "__u16 flags")
            .define(out)
            .line("obj->_nlmsg_flags = flags;")
            .close("");
      }
      members(shape, shape, shape.stem + "_set", "obj->", List.of());
    }
  }

  /**
   * Writes the setters of a shape inside the root. Each also sets the {@code bits} that mark the
   * nests around it as present.
   */
  private void members(Shape root, Shape shape, String name, String object, List<String> bits) {
    for (Slot slot : shape.slots) {
      String own = name + "_" + slot.member();
      if (slot.kind() != Slot.Kind.NEST || slot.isArray()) {
        setter(root, slot, own, object, bits);
      } else if (!slot.isPointerIn(shape)) {
        List<String> more = new ArrayList<>(bits);
        more.add(slot.markIn(object));
        members(root, slot.nest(), own, slot.in(object) + ".", more);
      }
    }
  }

  private void setter(Shape root, Slot slot, String name, String object, List<String> bits) {
    List<String> parameters = new ArrayList<>(List.of(names.struct(root) + " *obj"));
    parameters.addAll(parameters(slot));
    // The underscores warn that the function takes its array over, and does not copy it.
    new Signature(INLINE, names.unique(slot.isArray() ? "__" + name : name), parameters)
        .define(out);
    bits.forEach(bit -> out.line(bit + " = 1;"));
    String member = slot.in(object);
    String mark = slot.markIn(object);
    if (slot.isArray()) {
      new Frees(names, out).member(slot, object, false, false);
      out.line(member + " = value;").line(mark + " = count;");
    } else if (slot.marker() == Slot.Marker.PRESENT) {
      out.line(mark + " = 1;");
      if (slot.kind() != Slot.Kind.FLAG) {
        out.line(member + (slot.kind() == Slot.Kind.BLOCK ? " = *value;" : " = value;"));
      }
    } else {
      String amount =
          switch (slot.kind()) {
            case STRING -> "strlen(value)";
            case BYTES -> "len";
            default -> "count";
          };
      String bytes = slot.kind() == Slot.Kind.NUMBERS ? mark + " * sizeof(*value)" : mark;
      out.line(mark + " = " + amount + ";")
          .line(member + " = " + copy + "(" + member + ", value, " + bytes + ");");
    }
    out.close("");
  }

  private List<String> parameters(Slot slot) {
    if (slot.isArray()) {
      return List.of(names.declare(slot, "value", false), "unsigned int count");
    }
    return switch (slot.kind()) {
      case FLAG -> List.of();
      case STRING -> List.of("const char *value");
      case BYTES -> List.of("const void *value", "size_t len");
      case NUMBERS -> List.of(names.declare(slot, "value", false), "size_t count");
      default -> List.of(names.declare(slot, "value", slot.kind() == Slot.Kind.BLOCK));
    };
  }
}
