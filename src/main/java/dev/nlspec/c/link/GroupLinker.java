package dev.nlspec.c.link;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Links the multicast groups that no header has under the C name that the spec implies. A generic
 * family's group is found by its text, and a classic family's by its own name.
 */
final class GroupLinker {

  private static final int MOST_EDITS = 2;

  private final Family family;
  private final List<Symbol> groups;
  private final List<CSymbol> candidates = new ArrayList<>();

  GroupLinker(Family family, List<Symbol> groups) {
    this.family = family;
    this.groups = groups;
  }

  private Stream<Declared> candidatesIn(Header header) {
    return groups.isEmpty()
        ? Stream.of()
        : header.constants().values().stream()
            .filter(
                each ->
                    (each.kind() == Declared.Kind.STRING) != family.isRaw()
                        && namesAGroup(each.name()))
            .filter(
                each ->
                    !family.isRaw()
                        || groups.stream()
                            .anyMatch(
                                group ->
                                    Math.abs(each.name().length() - group.value().length())
                                            <= MOST_EDITS
                                        && Spelling.distance(
                                                each.name(), CNames.upper(group.value()))
                                            <= MOST_EDITS))
            .sorted(Comparator.comparing(Declared::name));
  }

  private static boolean namesAGroup(String name) {
    return name.contains("GRP") || name.contains("GROUP") || name.contains("MCAST");
  }

  /** Returns the strings, or the numbers, whose values {@link #add} needs. */
  List<String> needs(Header header, boolean strings) {
    return strings == family.isRaw()
        ? List.of()
        : candidatesIn(header).map(Declared::name).toList();
  }

  /** Takes the groups of one header. */
  void add(Header header, Probe.Values values) {
    candidatesIn(header)
        .forEach(
            each ->
                candidates.add(
                    new CSymbol(
                        each.name(),
                        header.name(),
                        each.place(),
                        values.numbers().get(each.name()),
                        values.strings().get(each.name()))));
  }

  ConstantLink link(Symbol group) {
    Map<String, CSymbol> byName = new LinkedHashMap<>();
    for (CSymbol each : candidates) {
      String name = family.isRaw() ? each.name() : each.text();
      if (name != null) {
        byName.putIfAbsent(name, each);
      }
    }
    CSymbol real = byName.get(nameOf(group.value()));
    if (real != null) {
      return new ConstantLink(group, Link.to(real, false), null, null);
    }
    family.groups().forEach(other -> byName.remove(nameOf(other.name())));
    CSymbol nearest =
        Spelling.within(MOST_EDITS, nameOf(group.value()), byName.keySet())
            .map(byName::get)
            // RTNLGRP_IPV4_RULE is no misspelling of RTNLGRP_IPV6_RULE, which has another number.
            .filter(
                near ->
                    !family.isRaw()
                        || (group.element() instanceof Group own
                            && Objects.equals(own.value(), near.number())))
            .orElse(null);
    return new ConstantLink(group, Link.ABSENT, null, nearest);
  }

  private String nameOf(String group) {
    return family.isRaw() ? CNames.upper(group) : group;
  }
}
