package dev.nlspec.c.user;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Identifier;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.c.gen.CText;
import dev.nlspec.c.gen.StructPreview;
import dev.nlspec.c.gen.UapiHeader;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the header: the structs, the setters, and the declarations of the functions. */
final class HeaderFile {
  private static final String ALIGNED = " obj __attribute__((aligned(8)));";

  private final Api api;
  private final Vocabulary words;
  private final Signatures signatures;
  private final CText out;
  private final Set<Shape> written = new HashSet<>();

  HeaderFile(Api api, Vocabulary words, CText out) {
    this.api = api;
    this.words = words;
    this.signatures = new Signatures(words);
    this.out = out;
  }

  void write() {
    // The same guard as in the kernel's output, since a program may test for it.
    String guard = Identifier.legal("_LINUX_" + CNames.upper(api.family.name()) + "_GEN_H");
    out.line("#ifndef " + guard).line("#define " + guard).gap();
    Set<String> includes = new LinkedHashSet<>(List.of("stdlib.h", "string.h", "linux/types.h"));
    if (Stream.concat(api.nests.stream(), api.messages.stream())
        .anyMatch(shape -> shape.slots.stream().anyMatch(slot -> slot.type() == Type.BITFIELD32))) {
      includes.add("linux/netlink.h");
    }
    includes.addAll(words.real.includes());
    includes.forEach(header -> out.line("#include <" + header + ">"));
    out.gap();
    UapiHeader.writeUserScope(api.family, out);
    missingStructs();
    Stream.of("ynl_ntf_base_type", "ynl_sock", "ynl_string")
        .forEach(tag -> out.line("struct " + tag + ";"));
    out.gap().line("extern const struct ynl_family " + words.familyVariable() + ";").gap();
    out.comment("The spec's word for an id from the kernel or for a value; NULL if it has none.");
    signatures.operationName().declare(out);
    api.family.enumerations().forEach(values -> signatures.entryName(values).declare(out));
    api.nests.forEach(this::struct);
    api.calls.forEach(this::call);
    api.notices.values().stream().distinct().forEach(this::notice);
    List<Shape> settable =
        Stream.concat(api.nests.stream().filter(nest -> nest.listed), api.messages.stream())
            .filter(shape -> shape.sent)
            .toList();
    settable.forEach(shape -> signatures.free(shape).declare(out.gap()));
    new Setters(api, words, out).write(settable);
    out.gap().line("#endif /* " + guard + " */");
  }

  /** Defines the structs of the spec that no header has. */
  private void missingStructs() {
    SymbolTable table = SymbolTable.of(api.family);
    List<Struct> missing =
        api.structs().stream().filter(struct -> words.real.tag(struct) == null).toList();
    Set<String> names = missing.stream().map(Struct::name).collect(Collectors.toSet());
    StructPreview preview =
        new StructPreview(
            api.family,
            out,
            element ->
                element instanceof Struct struct
                    ? names.contains(struct.name())
                        ? new Identifier(words.tag(struct), "", false)
                        : null
                    : table.name(element));
    missing.forEach(preview::write);
  }

  private void struct(Shape shape) {
    if (!written.add(shape)) {
      return;
    }
    out.gap().open(words.struct(shape));
    if (Setters.takesFlags(api, shape)) {
      out.line("__u16 _nlmsg_flags;");
    }
    if (shape.header != null) {
      out.line(words.struct(shape.header) + " _hdr;");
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
        words.declare(slot, slot.member(), slot.isPointerIn(shape))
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
          .line(words.struct(reply) + ALIGNED)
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
  private void notice(Api.Notice notice) {
    struct(notice.content());
    String type = signatures.notice(notice);
    out.gap()
        .open(type)
        .line("__u16 family;")
        .line("__u8 cmd;")
        .line("struct ynl_ntf_base_type *next;")
        .line("void (*free)(" + type + " *ntf);")
        .line(words.struct(notice.content()) + ALIGNED)
        .close(";")
        .gap();
    signatures.free(notice).declare(out);
  }
}
