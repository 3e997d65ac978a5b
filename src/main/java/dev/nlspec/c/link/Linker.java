package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Links one family: finds where everything is, and then has the compiler give the values. */
record Linker(Family family, FamilyHeaders headers, HeaderFacts facts, Guesses guesses) {

  /** Without {@code allValues}, the compiler is asked only for those that decide a name. */
  Linkage link(boolean allValues) {
    List<Symbol> symbols = Symbols.of(family);
    List<Run> runs = Run.of(family, symbols);
    Set<Run> found = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Placement> placements = new RunFinder(family, headers, facts, guesses).find(runs);
    Map<String, Header> used = new LinkedHashMap<>();
    headers.named().forEach(header -> used.put(header.name(), header));
    Set<String> claimed = new HashSet<>();
    for (Placement placement : placements) {
      found.add(placement.run());
      used.putIfAbsent(placement.header().name(), placement.header());
      placement.run().symbols().forEach(symbol -> claimed.add(placement.nameOf(symbol)));
    }
    StructLinker structs = new StructLinker(family, used.values());
    ConstantLinker constants = new ConstantLinker(family, headers, symbols);
    List<Header> all = List.copyOf(used.values());
    List<Probe.Values> answers =
        Parallel.map(
            all,
            header -> {
              if (!allValues
                  && in(header, placements).stream()
                      .noneMatch(each -> each.hasRivalNames(claimed))) {
                return Probe.Values.none(null);
              }
              List<String> numbers = new ArrayList<>();
              in(header, placements).forEach(each -> numbers.addAll(each.needs().toList()));
              numbers.addAll(structs.needs(header));
              numbers.addAll(constants.needs(header, false));
              return facts.values(header, numbers, constants.needs(header, true));
            });
    List<EnumLink> enums = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Header header = all.get(i);
      Probe.Values values = answers.get(i);
      for (Placement each : in(header, placements)) {
        enums.add(each.link(values.numbers(), claimed, isInNamedHeader(each)));
      }
      structs.link(header, values.numbers(), headers.isNamed(header.name()));
      constants.link(header, values);
    }
    return new Linkage(
        family,
        headers,
        enums,
        runs.stream().filter(run -> !found.contains(run)).toList(),
        constants.links(),
        structs);
  }

  private static List<Placement> in(Header header, List<Placement> placements) {
    return placements.stream().filter(each -> each.header().name().equals(header.name())).toList();
  }

  private boolean isInNamedHeader(Placement placement) {
    return !placement.guessed()
        || headers.named().stream()
            .map(header -> new Placement(placement.run(), header, placement.prefix(), true))
            .anyMatch(other -> other.hits() == placement.hits());
  }
}
