package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

final class StructCycle extends Rule {
  StructCycle() {
    super(
        RuleInfo.error("struct/cycle", "A struct contains itself")
            .because("It has no finite size, and consumers that work out its layout never finish.")
            .examples(
                """
                protocol: netlink-raw
                protonum: 0
                definitions:
                  - {name: node, type: struct, members: [{name: next, type: binary, struct: «node»}]}
                """,
                """
                protocol: netlink-raw
                protonum: 0
                definitions:
                  - {name: leaf, type: struct, members: [{name: id, type: u32}]}
                  - name: pair
                    type: struct
                    members: [{name: a, type: binary, struct: leaf}, {name: b, type: binary, struct: leaf}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Map<String, Boolean> open = new HashMap<>();
    for (Struct struct : spec.family().structs()) {
      visit(spec.family(), struct, open, out);
    }
  }

  /** A struct is absent from {@code open} before its visit, true during it and false after. */
  private void visit(
      Family family, Struct struct, Map<String, Boolean> open, Consumer<Finding> out) {
    if (open.putIfAbsent(struct.name(), true) != null) {
      return;
    }
    for (Member member : struct.members().all()) {
      Struct inner = family.struct(member.structName());
      if (inner != null && open.getOrDefault(inner.name(), false)) {
        out.accept(
            at(
                member.source().valueSpan("struct"),
                inner.title()
                    + " contains itself"
                    + (inner.name().equals(struct.name())
                        ? ""
                        : ", through " + quote(struct.name()))));
      } else if (inner != null) {
        visit(family, inner, open, out);
      }
    }
    open.put(struct.name(), false);
  }
}
