package dev.nlspec.c.link;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.CNames;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Links a family's structs, and their members, to the C structs of the same names. */
final class StructLinker {
  /** A struct of the spec with its C struct. The methods give C expressions for the compiler. */
  private record Found(Struct struct, String header, Declared declared) {
    String size() {
      return "sizeof(struct " + declared.name() + ")";
    }

    String offsetOf(Declared member) {
      return "__builtin_offsetof(struct " + declared.name() + ", " + member.name() + ")";
    }

    /** Gives 1 for a signed integer, 2 for an unsigned one, and 0 for all else, plain char too. */
    String signOf(Declared member) {
      return "_Generic(((struct "
          + declared.name()
          + " *)0)->"
          + member.name()
          + ", signed char: 1, short: 1, int: 1, long: 1, long long: 1, unsigned char: 2, unsigned"
          + " short: 2, unsigned: 2, unsigned long: 2, unsigned long long: 2, default: 0)";
    }

    String sizeOf(Declared member) {
      return "sizeof(((struct " + declared.name() + " *)0)->" + member.name() + ")";
    }
  }

  private final List<Found> found = new ArrayList<>();
  private final IdentityHashMap<Element, Link> links = new IdentityHashMap<>();
  private final IdentityHashMap<Element, StructLink> layouts = new IdentityHashMap<>();

  /** Finds each struct in the first of the headers that declares it. */
  StructLinker(Family family, Collection<Header> headers) {
    for (Struct struct : family.structs()) {
      for (Header header : headers) {
        Declared declared = header.structs().get(CNames.lower(struct.name()));
        if (declared != null) {
          found.add(new Found(struct, header.name(), declared));
          break;
        }
      }
    }
  }

  IdentityHashMap<Element, Link> links() {
    return links;
  }

  IdentityHashMap<Element, StructLink> layouts() {
    return layouts;
  }

  private List<Found> in(Header header) {
    return found.stream().filter(each -> each.header.equals(header.name())).toList();
  }

  /** Returns the expressions whose values {@link #link} needs. */
  List<String> needs(Header header) {
    List<String> needs = new ArrayList<>();
    for (Found each : in(header)) {
      needs.add(each.size());
      for (Declared member : each.declared.block()) {
        needs.add(each.offsetOf(member));
        if (member.kind() != Declared.Kind.FLEXIBLE_ARRAY) {
          needs.add(each.sizeOf(member));
          needs.add(each.signOf(member));
        }
      }
    }
    return needs;
  }

  /** Links the structs of one header. */
  void link(Header header, Map<String, BigInteger> values, boolean isNamed) {
    for (Found each : in(header)) {
      List<StructLink.Slot> slots = new ArrayList<>();
      for (Declared member : each.declared.block()) {
        BigInteger offset = values.get(each.offsetOf(member));
        if (offset != null) {
          long size = values.getOrDefault(each.sizeOf(member), BigInteger.ZERO).longValue();
          int sign = values.getOrDefault(each.signOf(member), BigInteger.ZERO).intValue();
          slots.add(
              new StructLink.Slot(
                  header.symbol(member, offset),
                  size,
                  requireNonNullElse(member.typeName(), ""),
                  sign == 0 ? null : sign == 1));
        }
      }
      Set<String> innerStructs = new HashSet<>();
      for (Member member : each.struct.members().all()) {
        CSymbol real = counterpart(each.struct, member, slots);
        if (real != null) {
          links.put(
              member, Link.to(real, isNamed && real.name().equals(CNames.lower(member.name()))));
        }
        Scalar inner = member.structName();
        if (inner != null && header.structs().containsKey(CNames.lower(inner.text()))) {
          innerStructs.add(inner.text());
        }
      }
      CSymbol whole = header.symbol(each.declared, values.get(each.size()));
      links.put(each.struct, Link.to(whole, isNamed));
      layouts.put(each.struct, new StructLink(whole, slots, innerStructs));
    }
  }

  /** Returns the member of that name, else the only one that has it after a prefix. */
  private static @Nullable CSymbol counterpart(
      Struct struct, Member member, List<StructLink.Slot> slots) {
    String name = CNames.lower(member.name());
    if (StructLink.isPadding(member)) {
      return null;
    }
    List<CSymbol> theirs =
        List.copyOf(
            slots.stream()
                .map(StructLink.Slot::symbol)
                // A struct group declares its members twice.
                .collect(
                    Collectors.toMap(
                        CSymbol::name,
                        symbol -> symbol,
                        (first, second) -> first,
                        LinkedHashMap::new))
                .values());
    List<CSymbol> exact =
        theirs.stream().filter(other -> other.name().equalsIgnoreCase(name)).toList();
    List<CSymbol> candidates =
        !exact.isEmpty()
            ? exact
            : theirs.stream()
                .filter(other -> other.name().substring(other.name().indexOf('_') + 1).equals(name))
                .filter(
                    other ->
                        struct.members().stream()
                            .noneMatch(own -> CNames.lower(own.name()).equals(other.name())))
                .toList();
    return candidates.size() == 1 ? candidates.get(0) : null;
  }
}
