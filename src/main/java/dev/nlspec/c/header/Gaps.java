package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.listed;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.ConstantLink;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Run;
import dev.nlspec.c.link.StructLink;
import dev.nlspec.c.link.SymbolLink;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import java.util.ArrayList;
import java.util.List;

/** Writes a note for all that no header could be compared with. What has no finding then agrees. */
record Gaps(Family family, Linkage linkage, List<Finding> out) {
  void report() {
    for (Run run : linkage.absentRuns()) {
      // Few headers have names for replies.
      if (run.kind() != Symbol.Kind.REPLY && !run.symbols().stream().allMatch(Run::isFiller)) {
        out.add(
            HeaderFaults.UNCOMPARED
                .at(
                    run.span(),
                    run.title()
                        + " was not compared: no header has its names, under "
                        + Phrases.visible(run.prefix())
                        + " or another prefix")
                .withHelp(
                    "if a header has them, name it with '"
                        + (run.owner() == null ? "uapi-header" : "header")
                        + "', and their prefix with 'name-prefix'"));
      }
    }
    linkage.enums().forEach(this::members);
    family.structs().forEach(this::struct);
    List<Symbol> ofFamily = new ArrayList<>();
    for (ConstantLink constant : linkage.constants()) {
      CSymbol real = constant.link().symbol();
      Symbol symbol = constant.implied();
      if (real != null && real.value() == null) {
        note(
            symbol.span(),
            symbol.title(),
            "the compiler gives no value for " + real.name() + " (" + real.place() + ")");
      } else if (real == null && constant.home() == null && symbol.element() == null) {
        ofFamily.add(symbol);
      } else if (real == null && constant.home() == null && constant.nearest() == null) {
        note(
            symbol.span(),
            symbol.title(),
            "the family's headers have no " + Phrases.visible(symbol.name()));
      }
    }
    if (!ofFamily.isEmpty()) {
      out.add(
          HeaderFaults.UNCOMPARED.at(
              ofFamily.get(0).span(),
              "no header has a macro for "
                  + Phrases.join(ofFamily.stream().map(Symbol::title).toList(), "or")
                  + ", such as "
                  + Phrases.visible(ofFamily.get(0).name())));
    }
  }

  private void members(EnumLink link) {
    List<String> names = new ArrayList<>();
    for (SymbolLink member : link.links()) {
      Symbol symbol = member.implied();
      CSymbol real = member.link().symbol();
      if (link.run().kind() != Symbol.Kind.REPLY
          && !Run.isFiller(symbol)
          && (real == null ? Leftovers.mayBeUnnamed(link, symbol) : real.number() == null)) {
        names.add(requireNonNull(symbol.element()).name());
      }
    }
    if (!names.isEmpty()) {
      out.add(
          HeaderFaults.UNCOMPARED.at(
              link.run().span(),
              "in "
                  + link.run().title()
                  + ", <"
                  + link.header()
                  + "> gives no number for "
                  + listed(names)));
    }
  }

  private void struct(Struct struct) {
    StructLink layout = linkage.layoutOf(struct);
    if (layout == null || layout.symbol().number() == null || struct.size() == null) {
      note(
          struct.span(),
          struct.title(),
          layout == null
              ? "the family's headers have no struct "
                  + Phrases.visible(CNames.lower(struct.name()))
              : "its size is not known");
      return;
    }
    List<String> names =
        struct.members().stream()
            .filter(member -> !StructLink.isPadding(member) && linkage.of(member).symbol() == null)
            .map(Member::name)
            .toList();
    if (!names.isEmpty()) {
      out.add(
          HeaderFaults.UNCOMPARED.at(
              struct.span(),
              "in "
                  + struct.title()
                  + ", "
                  + listed(names)
                  + (names.size() == 1 ? " has" : " have")
                  + " no namesake in "
                  + layout.symbol().place()
                  + ", and only count"
                  + (names.size() == 1 ? "s" : "")
                  + " towards the size"));
    }
  }

  private void note(Span span, String subject, String why) {
    out.add(HeaderFaults.UNCOMPARED.at(span, subject + " was not compared: " + why));
  }
}
