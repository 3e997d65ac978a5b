package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Identifier;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.ConstantLink;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Place;
import dev.nlspec.c.link.Run;
import dev.nlspec.c.link.SymbolLink;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gathers in one preview what a family's real headers declare, under their names and with their
 * values. Internal.
 */
public final class RealHeader {
  private final Family family;
  private final Linkage linkage;
  private final Function<Place, String> places;
  private final CText out = new CText();
  private final Set<String> written = new HashSet<>();

  private RealHeader(Family family, Linkage linkage, Function<Place, String> places) {
    this.family = family;
    this.linkage = linkage;
    this.places = places;
  }

  /** Returns the preview, in which {@code places} names each line of a header. */
  public static CText preview(Family family, Linkage linkage, Function<Place, String> places) {
    return new RealHeader(family, linkage, places).write();
  }

  private CText write() {
    String license = family.license();
    if (license != null) {
      out.comment(Banner.licenseTag(license));
    }
    out.comment("What the headers declare for " + family.name() + ", in the order of its spec")
        .gap();
    out.line("#pragma once").gap().line("#include <linux/types.h>").gap();
    linkage.constants().forEach(this::constant);
    out.gap();
    linkage.enums().forEach(this::enumeration);
    for (Run run : linkage.absentRuns()) {
      if (run.owner() != null) {
        absent(run.owner());
      }
    }
    StructPreview structs = new StructPreview(family, out, this::structName);
    for (Struct struct : family.structs()) {
      CSymbol symbol = linkage.of(struct).symbol();
      if (symbol == null) {
        absent(struct);
      } else if (written.add("struct " + symbol.name())) {
        structs.write(struct);
      }
    }
    return out;
  }

  /**
   * A member that the header lacks, such as padding, gets a name that no one takes for the
   * header's.
   */
  private @Nullable Identifier structName(Element element) {
    CSymbol symbol = linkage.of(element).symbol();
    if (symbol != null) {
      return new Identifier(
          symbol.name(),
          element instanceof Struct
              ? places.apply(symbol.place()) + ", laid out as the spec says"
              : "",
          false);
    }
    return element instanceof Member member
        ? new Identifier("unnamed_" + member.offset(), "the spec's " + member.name(), false)
        : null;
  }

  private void absent(Element element) {
    out.comment(element.title() + " is in no header that was found", element).gap();
  }

  private void constant(ConstantLink constant) {
    CSymbol symbol = constant.link().symbol();
    if (symbol != null
        && symbol.value() != null
        && (symbol.number() == null || CText.fits(symbol.number()))
        && written.add(symbol.name())) {
      String value =
          symbol.number() == null ? CText.string(symbol.value()) : CText.number(symbol.number());
      out.line(
          "#define " + symbol.name() + " " + value + CText.remark(places.apply(symbol.place())),
          constant.implied().element());
    }
  }

  private void enumeration(EnumLink link) {
    Map<String, Element> elements = new HashMap<>();
    Map<String, CSymbol> members = new LinkedHashMap<>();
    link.members().forEach(member -> members.put(member.name(), member));
    for (SymbolLink each : link.links()) {
      CSymbol symbol = each.link().symbol();
      if (symbol != null) {
        members.put(symbol.name(), symbol);
        elements.putIfAbsent(symbol.name(), requireNonNull(each.implied().element()));
      }
    }
    members.values().removeIf(member -> member.number() == null || !CText.fits(member.number()));
    boolean fresh = !written.containsAll(members.keySet());
    String title = link.run().title() + ", from <" + link.header() + ">";
    if (fresh) {
      out.comment(title)
          .open(
              link.tag() != null && written.add("enum " + link.tag())
                  ? "enum " + link.tag()
                  : "enum",
              link.run().owner());
    } else {
      out.comment(title, link.run().owner());
    }
    for (CSymbol member : members.values()) {
      Element element = elements.get(member.name());
      if (written.add(member.name())) {
        String place = places.apply(member.place());
        out.line(
            member.name()
                + " = "
                + CText.number(requireNonNull(member.number()))
                + ","
                + CText.remark(place.substring(place.lastIndexOf('/') + 1)),
            element);
      } else if (element != null) {
        out.comment(member.name() + " is defined above", element);
      }
    }
    if (fresh) {
      out.close(";");
    }
    out.gap();
  }
}
