package dev.nlspec.c.user;

import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.c.gen.CText;
import dev.nlspec.c.gen.StructPreview;
import dev.nlspec.c.gen.UapiHeader;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the header: the structs, the setters, and the declarations of the functions. */
final class HeaderFile {
  private static final String ALIGNED = " obj __attribute__((aligned(8)));";

  private final Api api;
  private final ApiNames names;
  private final Signatures signatures;
  private final CText out;
  private final Set<Shape> written = new HashSet<>();

  /** The names of the structs that the code uses and no header has. */
  private final Set<String> missing;

  HeaderFile(Api api, ApiNames names, CText out) {
    this.api = api;
    this.names = names;
    this.signatures = new Signatures(names);
    this.out = out;
    this.missing =
        api.structs().stream()
            .filter(struct -> names.real.tag(struct) == null)
            .map(Struct::name)
            .collect(Collectors.toSet());
  }

  void write() {
    // The same guard as in the kernel's output, since a program may test for it.
    String guard = SymbolTable.of(api.family).name(Symbol.Kind.KERNEL_GUARD, null).text();
    out.line("#ifndef " + guard).line("#define " + guard).gap();
    Set<String> includes = new LinkedHashSet<>(List.of("stdlib.h", "string.h", "linux/types.h"));
    if (Stream.concat(api.nests.stream(), api.messages.stream())
        .anyMatch(shape -> shape.slots.stream().anyMatch(slot -> slot.type() == Type.BITFIELD32))) {
      includes.add("linux/netlink.h");
    }
    includes.addAll(names.real.includes());
    includes.forEach(header -> out.line("#include <" + header + ">"));
    out.gap();
    UapiHeader.writeUserScope(api.family, out);
    missingStructs();
    Stream.of("ynl_ntf_base_type", "ynl_sock", "ynl_string")
        .forEach(tag -> out.line("struct " + tag + ";"));
    out.gap().line("extern const struct ynl_family " + names.familyVariable() + ";").gap();
    out.comment("The spec's word for an id from the kernel or for a value; NULL if it has none.");
    signatures.operationName().declare(out);
    api.family.enumerations().forEach(values -> signatures.entryName(values).declare(out));
    api.nests.forEach(this::struct);
    api.calls.forEach(this::call);
    api.notifications.values().stream().distinct().forEach(this::notification);
    List<Shape> settable =
        Stream.concat(api.nests.stream().filter(nest -> nest.inArray), api.messages.stream())
            .filter(shape -> shape.sent)
            .toList();
    settable.forEach(shape -> signatures.free(shape).declare(out.gap()));
    new Setters(api, names, out).write(settable);
    out.gap().line("#endif /* " + guard + " */");
  }

  /** Defines the structs of the spec that no header has. */
  private void missingStructs() {
    api.structs().forEach(new StructPreview(api.family, out, this::nameInMissingStruct)::write);
  }

  /** Returns the name of a member or a struct; null for a struct that a header defines. */
  private @Nullable Identifier nameInMissingStruct(Element element) {
    if (element instanceof Struct struct) {
      return missing.contains(struct.name()) ? new Identifier(names.tag(struct), "", false) : null;
    }
    return SymbolTable.of(api.family).name(element);
  }

  private void struct(Shape shape) {
    if (!written.add(shape)) {
      return;
    }
    out.gap().open(names.struct(shape));
    if (Setters.takesFlags(api, shape)) {
      out.line("__u16 _nlmsg_flags;");
    }
    if (shape.header != null) {
      out.line(names.struct(shape.header) + " _hdr;");
    }
    for (Slot.Marker marker : Slot.Marker.values()) {
      List<Slot> marked = shape.slots.stream().filter(slot -> slot.marker() == marker).toList();
      if (!marked.isEmpty()) {
        out.open("struct");
        marked.forEach(
            slot ->
                out.line("__u32 " + slot.member() + (marker == Slot.Marker.PRESENT ? ":1;" : ";")));
        out.close(" " + marker.member + ";");
      }
    }
    out.gap();
    shape.ids.values().forEach(member -> out.line("__u32 " + member + ";"));
    shape.slots.stream()
        .filter(slot -> slot.kind() != Slot.Kind.FLAG)
        .forEach(slot -> member(shape, slot));
    out.close(";").gap();
  }

  private void member(Shape shape, Slot slot) {
    boolean swapped = slot.element() instanceof Attribute attribute && attribute.isBigEndian();
    out.line(
        names.declare(slot, slot.member(), slot.isPointerIn(shape))
            + (swapped ? ";\t/* in network order */" : ";"));
    if (slot.isArray() && slot.kind() == Slot.Kind.BLOCK) {
      out.line("unsigned int " + shape.claim("n_" + slot.member()) + ";\t/* unused; see _count */");
    }
  }

  private void call(Api.Call call) {
    Shape reply = call.reply();
    Stream.of(call.request(), reply).filter(Objects::nonNull).forEach(this::struct);
    if (reply != null && call.isDump()) {
      String list = signatures.list(call);
      out.gap()
          .open(list)
          .line(list + " *next;")
          .line(names.struct(reply) + ALIGNED)
          .close(";")
          .gap();
      signatures.freeList(call).declare(out);
    } else if (reply != null) {
      signatures.free(reply).declare(out);
    }
    out.gap().line("/*");
    if (!call.operation().doc().isBlank()) {
      out.paragraph(call.operation().doc(), "");
    }
    out.paragraph(
        "Returns " + (reply == null ? "-1" : "NULL") + " on failure, with the cause in ys->err.",
        "");
    signatures.call(call).declare(out.line(" */"));
  }

  /** The members before the content are those of libynl's queue entry. */
  private void notification(Api.Notification notification) {
    struct(notification.content());
    String type = signatures.notification(notification);
    out.gap()
        .open(type)
        .line("__u16 family;")
        .line("__u8 cmd;")
        .line("struct ynl_ntf_base_type *next;")
        .line("void (*free)(" + type + " *ntf);")
        .line(names.struct(notification.content()) + ALIGNED)
        .close(";")
        .gap();
    signatures.free(notification).declare(out);
  }
}
