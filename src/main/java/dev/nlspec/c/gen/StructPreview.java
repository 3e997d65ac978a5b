package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Internal. Writes structs as the spec lays them out, each after those that it contains. */
public final class StructPreview {
  private final Family family;
  private final Function<Element, @Nullable Identifier> names;
  private final CText out;
  private final Set<String> written = new HashSet<>();

  StructPreview(Family family, SymbolTable table, CText out) {
    this(
        family,
        out,
        element ->
            element instanceof Struct ? table.name(Symbol.Kind.TAG, element) : table.name(element));
  }

  /** Takes the name of each member, and the tag of each struct that is to be written. */
  public StructPreview(Family family, CText out, Function<Element, @Nullable Identifier> names) {
    this.family = family;
    this.names = names;
    this.out = out;
  }

  public void write(Struct struct) {
    Identifier tag = names.apply(struct);
    if (tag == null || !written.add(tag.text())) {
      return;
    }
    if (struct.size() == null || !struct.members().isComplete()) {
      out.comment(struct.title() + " is left out: the spec does not give its size", struct).gap();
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
      Identifier name = requireNonNull(names.apply(member));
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
          + (ordered
              ? (member.isBigEndian() ? "be" : "le") + type.width() * Byte.SIZE
              : type.word())
          + "\t"
          + name;
    }
    Identifier tag = inner == null ? null : names.apply(inner);
    if (inner != null
        && tag != null
        && inner.members().isComplete()
        && Objects.equals(inner.size(), member.size())) {
      return "struct " + tag.text() + " " + name;
    }
    return (type == Type.STRING ? "char" : "__u8") + "\t" + name + "[" + member.size() + "]";
  }
}
