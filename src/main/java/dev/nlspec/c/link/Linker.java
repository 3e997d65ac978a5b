package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.model.Family;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Links one family: finds where everything is, and then has the compiler give the values. */
record Linker(
    Family family, FamilyHeaders headers, HeaderFacts facts, Supplier<EndingIndex> index) {

  Linkage link() {
    List<Symbol> symbols = Symbols.of(family);
    List<Run> runs = Run.of(family, symbols);
    Set<Run> found = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Placement> placements = new RunFinder(family, headers, facts, index).find(runs);
    Map<String, Header> used = new LinkedHashMap<>();
    headers.named().forEach(header -> used.put(header.name(), header));
    Set<String> claimed = new HashSet<>();
    for (Placement placement : placements) {
      found.add(placement.run());
      used.putIfAbsent(placement.header().name(), placement.header());
      placement.run().symbols().forEach(symbol -> claimed.add(placement.nameOf(symbol)));
    }
    StructLinker structs = new StructLinker(family, used.values());
    List<EnumLink> enums = new ArrayList<>();
    for (Header header : used.values()) {
      List<Placement> own =
          placements.stream().filter(each -> each.header().name().equals(header.name())).toList();
      Map<String, BigInteger> values =
          facts.numbers(
              header,
              Stream.concat(own.stream().flatMap(Placement::needs), structs.needs(header))
                  .toList());
      own.forEach(each -> enums.add(each.link(values, claimed, isInNamedHeader(each))));
      structs.link(header, values, headers.isNamed(header.name()));
    }
    return new Linkage(
        family,
        headers,
        enums,
        runs.stream().filter(run -> !found.contains(run)).toList(),
        new ConstantLinker(family, headers, facts).link(symbols),
        structs);
  }

  private boolean isInNamedHeader(Placement placement) {
    return !placement.guessed()
        || headers.named().stream()
            .map(header -> new Placement(placement.run(), header, placement.prefix(), true))
            .anyMatch(other -> other.hits() == placement.hits());
  }
}
