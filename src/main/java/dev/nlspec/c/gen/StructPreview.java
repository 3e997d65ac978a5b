package dev.nlspec.c.gen;

import dev.nlspec.c.CNames;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Writes structs as the spec lays them out, each after those that it contains. */
final class StructPreview {
  private final Family family;
  private final Identifiers tags;
  private final CText out;
  private final Map<String, String> written = new HashMap<>();

  StructPreview(Family family, Identifiers tags, CText out) {
    this.family = family;
    this.tags = tags;
    this.out = out;
  }

  void write(Struct struct) {
    if (written.containsKey(struct.name())) {
      return;
    }
    Identifiers.Name tag = tags.claim(CNames.lower(struct.name()));
    written.put(struct.name(), tag.text());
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
    Identifiers members = new Identifiers();
    for (Member member : struct.members().all()) {
      Identifiers.Name name = members.claim(CNames.lower(member.name()));
      out.line(declaration(member, name.text()) + ";" + name.remark(), member);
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
      return "struct " + written.get(inner.name()) + " " + name;
    }
    return (type == Type.STRING ? "char" : "__u8") + "\t" + name + "[" + member.size() + "]";
  }
}
