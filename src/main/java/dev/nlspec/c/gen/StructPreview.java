package dev.nlspec.c.gen;

import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Writes structs as the spec lays them out, each after those that it contains. */
final class StructPreview {
  private final Family family;
  private final SymbolTable table;
  private final CText out;
  private final Set<String> written = new HashSet<>();

  StructPreview(Family family, SymbolTable table, CText out) {
    this.family = family;
    this.table = table;
    this.out = out;
  }

  void write(Struct struct) {
    if (!written.add(struct.name())) {
      return;
    }
    Identifier tag = table.name(Symbol.Kind.TAG, struct);
    if (struct.size() == null || !struct.members().isComplete()) {
      out.line(
              "/* "
                  + CText.inert(struct.title())
                  + " is left out: the spec does not give its size */",
              struct)
          .gap();
      return;
    }
    struct.members().all().stream()
        .map(member -> family.struct(member.structName()))
        .filter(Objects::nonNull)
        .forEach(this::write);
    if (!struct.doc().isBlank()) {
      out.line("/*").paragraph(struct.doc(), "");
      out.line(" */");
    }
    if (!tag.note().isEmpty()) {
      out.comment(tag.note());
    }
    out.open("struct " + tag.text(), struct);

    for (Member member : struct.members().all()) {
      Identifier name = table.name(member);
      out.line(declaration(member, name.text()) + ";" + Identifiers.remark(name), member);
    }
    out.close(" __attribute__((packed));")
        .line(
            "_Static_assert(sizeof(struct "
                + tag.text()
                + ") == "
                + struct.size()
                + ", \"size of struct "
                + tag.text()
                + "\");")
        .gap();
  }

  private String declaration(Member member, String name) {
    Type type = member.type();
    Struct inner = family.struct(member.structName());
    if (type.isInteger() && !type.isVariableWidth()) {
      boolean ordered = member.byteOrder() != null && type.width() > 1;
      return "__"
          + (ordered ? (member.isBigEndian() ? "be" : "le") + type.width() * 8 : type.word())
          + "\t"
          + name;
    }
    if (inner != null
        && inner.members().isComplete()
        && Objects.equals(inner.size(), member.size())) {
      return "struct " + table.tagOf(inner) + " " + name;
    }
    return (type == Type.STRING ? "char" : "__u8") + "\t" + name + "[" + member.size() + "]";
  }
}
