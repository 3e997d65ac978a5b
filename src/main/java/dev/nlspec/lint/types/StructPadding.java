package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import java.util.function.Consumer;

final class StructPadding extends Rule {
  StructPadding() {
    super(
        RuleInfo.warning("struct/padding", "A C compiler would pad a struct that the spec packs")
            .because(
                """
                A spec's structs are packed, so padding has to be written as a member. If it is not, \
                clients read every later member from the wrong offset, or send a struct that the kernel \
                finds too short. If the C struct is really `packed`, suppress the finding.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                definitions:
                  - name: head
                    type: struct
                    members: [{name: family, type: u8}, {name: «index», type: u32}]
                """,
                """
                protocol: genetlink-legacy
                definitions:
                  - name: head
                    type: struct
                    members: [{name: family, type: u8}, {name: pad, type: binary, len: 3}, {name: index, type: u32}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Struct struct : spec.family().structs()) {
      if (struct.members().isComplete()
          && struct.size() != null
          && !hasUncertainLength(struct)
          && !holdsPadded(spec.family(), struct)) {
        check(struct, struct.size(), out);
      }
    }
  }

  /** The offsets after a wrong inner struct mean nothing until that one is mended. */
  private static boolean holdsPadded(Family family, Struct struct) {
    return struct.members().stream()
        .map(member -> family.struct(member.structName()))
        .anyMatch(inner -> inner != null && !inner.isNatural());
  }

  /** A length from a C header is not known for certain, and so neither are the offsets. */
  private static boolean hasUncertainLength(Struct struct) {
    return struct.members().stream()
        .anyMatch(m -> m.length() != null && m.length().certainValue() == null);
  }

  private void check(Struct struct, long size, Consumer<Finding> out) {
    for (Member member : struct.members().all()) {
      long offset = requireNonNull(member.offset());
      long gap = Math.floorMod(-offset, member.alignment());
      if (gap > 0) {
        out.accept(
            at(
                    member.span(),
                    quote(member.name())
                        + " of "
                        + struct.title()
                        + " is at offset "
                        + offset
                        + ", and C would put it at "
                        + (offset + gap))
                .withHelp(
                    "add "
                        + count(gap, "byte")
                        + " of padding before it, or correct an earlier member's type"));
        return;
      }
    }
    long tail = Math.floorMod(-size, struct.alignment());
    if (tail > 0) {
      out.accept(
          at(
                  struct.span(),
                  struct.title()
                      + " takes "
                      + count(size, "byte")
                      + ", and C would pad it to "
                      + (size + tail))
              .withHelp("add " + count(tail, "byte") + " of padding at its end"));
    }
  }
}
