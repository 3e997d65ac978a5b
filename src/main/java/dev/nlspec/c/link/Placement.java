package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a run of a spec is in the headers.
 *
 * @param prefix the prefix that its names have there
 * @param guessed whether it was found by the endings of its names
 */
record Placement(Run run, Header header, String prefix, boolean guessed) {
  String nameOf(Symbol symbol) {
    return guessed ? Run.nameUnder(prefix, symbol) : symbol.name();
  }

  private @Nullable Declared counterpart(Symbol symbol) {
    Declared declared = header.constants().get(nameOf(symbol));
    return declared == null || declared.kind() == Declared.Kind.STRING ? null : declared;
  }

  long hits() {
    return run.symbols().stream().filter(symbol -> counterpart(symbol) != null).count();
  }

  /**
   * Returns the header's own members of the run: the enum, or run of macros, with most of its
   * names.
   */
  List<Declared> siblings() {
    // With every name misspelt, the prefix alone tells the enum.
    List<Declared> best =
        hits() > 0
            ? List.of()
            : header.constants().values().stream()
                .filter(declared -> declared.name().startsWith(prefix))
                .min(Comparator.comparing(Declared::line).thenComparing(Declared::name))
                .map(Declared::block)
                .orElse(List.of());
    IdentityHashMap<List<Declared>, Integer> votes = new IdentityHashMap<>();
    for (Symbol symbol : run.symbols()) {
      Declared declared = counterpart(symbol);
      if (declared != null
          && votes.merge(declared.block(), 1, Integer::sum) > votes.getOrDefault(best, 0)) {
        best = declared.block();
      }
    }
    return best.stream()
        .filter(
            member ->
                member.kind() == Declared.Kind.ENUMERATOR
                    || (member.kind() == Declared.Kind.MACRO && member.name().startsWith(prefix)))
        .toList();
  }

  /** Returns the names whose values {@link #link} needs. */
  Stream<String> needs() {
    return Stream.concat(
            run.symbols().stream().map(this::counterpart).filter(Objects::nonNull),
            siblings().stream())
        .map(Declared::name);
  }

  /** Takes the C names of the whole family, since one enum may hold the members of several runs. */
  EnumLink link(Map<String, BigInteger> values, Set<String> claimed, boolean isInNamedHeader) {
    List<Declared> siblings = siblings();
    List<CSymbol> members =
        siblings.stream().map(member -> header.symbol(member, values.get(member.name()))).toList();
    List<CSymbol> unclaimed =
        members.stream().filter(member -> !claimed.contains(member.name())).toList();
    List<SymbolLink> links = new ArrayList<>();
    for (Symbol symbol : run.symbols()) {
      Declared declared = counterpart(symbol);
      Link link = Link.ABSENT;
      if (declared != null) {
        CSymbol named = header.symbol(declared, values.get(declared.name()));
        link = Link.to(guessed ? meant(symbol, named, unclaimed) : named, !guessed);
      }
      links.add(new SymbolLink(symbol, link));
    }
    String tag = siblings.isEmpty() ? null : siblings.get(0).typeName();
    return new EnumLink(run, tag, header.name(), prefix, guessed, isInNamedHeader, links, members);
  }

  /** Returns whether only the values can tell which name some symbol means; see {@link #meant}. */
  boolean hasRivalNames(Set<String> claimed) {
    List<String> free =
        guessed
            ? siblings().stream()
                .map(Declared::name)
                .filter(name -> !claimed.contains(name))
                .toList()
            : List.of();
    return !free.isEmpty()
        && run.symbols().stream()
            .map(symbol -> nameOf(symbol) + "_")
            .anyMatch(start -> free.stream().anyMatch(name -> name.startsWith(start)));
  }

  /** Under a guessed prefix, 'get-stats' may well mean the GET_STATS_CPU that has its number. */
  private CSymbol meant(Symbol symbol, CSymbol named, List<CSymbol> unclaimed) {
    if (named.number() == null || run.hasValue(symbol, named.number())) {
      return named;
    }
    return unclaimed.stream()
        .filter(other -> other.name().startsWith(named.name() + "_"))
        .filter(other -> other.number() != null && run.hasValue(symbol, other.number()))
        .findFirst()
        .orElse(named);
  }
}
