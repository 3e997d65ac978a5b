package dev.nlspec.editor;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.SymbolLink;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Element;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the members of a C enum that a set or an enum of the spec lacks. */
record MissingMembers(Linkage linkage, EnumLink link) {
  /**
   * Takes the names that the spec lists, and returns the other members by their names in a spec.
   */
  Map<String, CSymbol> besides(Set<String> listed) {
    Set<String> claimed = new HashSet<>();
    Set<BigInteger> taken = new HashSet<>();
    // One C enum may hold the members of several sets.
    for (EnumLink each : linkage.enums()) {
      for (SymbolLink member : each.links()) {
        CSymbol real = member.link().symbol();
        Element element = member.implied().element();
        boolean own = each.equals(link);
        if (real != null && (!own || (element != null && listed.contains(element.name())))) {
          claimed.add(real.name());
          Stream.ofNullable(own ? real.number() : null).forEach(taken::add);
        }
      }
    }

    Map<String, CSymbol> missing = new LinkedHashMap<>();
    for (CSymbol member : link.members()) {
      if (member.name().startsWith(link.prefix())
          && !claimed.contains(member.name())
          && !isEndMarker(member)) {
        String name = Spelling.fold(member.name().substring(link.prefix().length()));
        if (taken.add(requireNonNull(member.number())) && !listed.contains(name)) {
          missing.put(name, member);
        }
      }
    }
    return missing;
  }

  /** A name that ends in MASK or COUNT is an ordinary member if others come after it. */
  private boolean isEndMarker(CSymbol member) {
    BigInteger number = member.number();
    return number == null
        || (CSymbol.isSentinel(member.name())
            && (number.signum() == 0
                || link.members().stream()
                    .filter(other -> !CSymbol.isSentinel(other.name()))
                    .noneMatch(
                        other -> other.number() != null && other.number().compareTo(number) > 0)));
  }
}
