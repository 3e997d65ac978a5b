package dev.nlspec.draft;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.source.CType;
import dev.nlspec.c.source.Declarations;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the struct that a family has between its generic header and its attributes. */
record FixedHeader(Code code, GenlFamily family, YamlText out) {
  private record Member(String name, CType type, long length, int line) {
    long size() {
      return type.size() * Math.max(1, length);
    }
  }

  /** Returns the name of the definition that it wrote, or the empty string. */
  String write(@Nullable KernelFamily kernel) {
    BigInteger size = family.number(code, "hdrsize");
    if (size == null && kernel != null) {
      size = BigInteger.valueOf(kernel.headerSize());
    }
    if (BigInteger.ZERO.equals(size)) {
      return "";
    }
    Defined struct = struct();
    List<Member> members = struct == null ? List.of() : membersOf(struct);
    String doubt =
        "the layout of the fixed header is unknown; see hdrsize at "
            + code.place(family.variable())
            + ".";
    if (members.isEmpty() && size == null) {
      out.todo(doubt);
      return "";
    }
    String name =
        Names.inSpec(struct == null ? family.name() + "-header" : struct.definition().name());
    BigInteger length = size;
    Runnable content =
        struct != null && !members.isEmpty()
            ? () -> members.forEach(member -> write(struct.file(), member))
            : () ->
                out.item(
                    "data",
                    () -> {
                      out.todo(doubt);
                      out.key("type", Type.BINARY.word());
                      out.key("len", requireNonNull(length));
                    });
    out.line("");
    out.list(
        "definitions",
        () ->
            out.item(
                name,
                () -> {
                  out.key("type", "struct");
                  out.list("members", content);
                }));
    return name;
  }

  /** Returns the struct of {@code sizeof(struct NAME)}, also behind a macro. */
  private @Nullable Defined struct() {
    List<String> words =
        code.macro(family.file(), family.value().name("hdrsize"))
            .map(
                macro ->
                    IntStream.range(
                            macro.definition().body().start(), macro.definition().body().end())
                        .mapToObj(macro.code()::text)
                        .toList())
            .orElse(family.value().tokens("hdrsize"));
    Matcher sizeOf =
        Pattern.compile("[( ]*(?:NL\\w+_ALIGN )?[( ]*sizeof \\( struct (\\w+)[ )]*")
            .matcher(String.join(" ", words));
    return !sizeOf.matches()
        ? null
        : code
            .tree()
            .declared(
                family.file(), sizeOf.group(1), found -> found.kind() == CDefinition.Kind.STRUCT)
            .stream()
            .findFirst()
            .orElse(null);
  }

  /** Returns the members if all are integers or arrays of them, and the struct has no padding. */
  private List<Member> membersOf(Defined struct) {
    CFile text = struct.code();
    List<Member> members = new ArrayList<>();
    long offset = 0;
    for (Range line : text.split(struct.definition().body(), ";")) {
      boolean array = text.is(line.end() - 1, "]");
      int name = (array ? text.partner(line.end() - 1) : line.end()) - 1;
      Range words = new Range(line.start(), name);
      CType type = Declarations.named(struct.file(), words);
      BigInteger length =
          array ? code.number(struct.file(), text.inside(name + 1)) : BigInteger.ZERO;
      if (length == null
          || type.size() == 0
          || type.name().startsWith("struct ")
          || offset % type.size() != 0
          || text.any(new Range(line.start(), name + 1), word -> !Tokens.isIdentifier(word))) {
        return List.of();
      }
      members.add(new Member(text.text(name), type, length.longValue(), text.line(name)));
      offset += members.get(members.size() - 1).size();
    }
    long alignment = members.stream().mapToLong(member -> member.type().size()).max().orElse(1);
    return offset % alignment == 0 ? members : List.of();
  }

  private void write(SourceFile file, Member member) {
    out.item(
        Names.inSpec(member.name()),
        () -> {
          if (member.length() > 0) {
            out.key("type", Type.BINARY.word());
            out.key("len", member.size());
          } else {
            out.key("type", (member.type().isSigned() ? "s" : "u") + member.size() * Byte.SIZE);
            if (member.type().isBigEndian() || member.type().name().contains("_le")) {
              out.key("byte-order", member.type().isBigEndian() ? "big-endian" : "little-endian");
            }
          }
          out.doc(code.docOf(member.name(), file, member.line()));
        });
  }
}
