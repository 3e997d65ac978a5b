package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Places a set that is too small to be found by its own names. It looks only at the enums that no
 * other set has taken, in the files of the family's other sets, and goes by the nests that hold the
 * set.
 */
final class NeighbourSearch {
  /** How well an enum fits under one prefix. A larger rank is a better fit. */
  private record Fit(Placement placement, int rank) {}

  /** A name counts as near if this many edits turn it into a member's. */
  private static final int MOST_EDITS = 2;

  /** An enum with just the set's names fits without any other sign, if it has this many. */
  private static final int ENOUGH_ALONE = 3;

  // What each sign adds to the rank. One name outweighs both of the other signs.
  private static final int FOR_EXACT_NAME = 8;
  private static final int FOR_NEAR_NAME = 4;
  private static final int FOR_HOLDER_AS_PREFIX = 2;
  private static final int FOR_SHARED_WORD = 1;

  private final List<Placement> found;

  /** Takes the runs that are placed, which the caller adds to. */
  NeighbourSearch(List<Placement> found) {
    this.found = found;
  }

  Optional<Placement> find(Run run) {
    List<Symbol> symbols = run.symbols().stream().filter(symbol -> !Run.isFiller(symbol)).toList();
    if (run.kind() != Symbol.Kind.ATTRIBUTE || symbols.isEmpty()) {
      return Optional.empty();
    }
    List<String> holders = holdersOf(run);
    List<Fit> fits = new ArrayList<>();
    freeBlocks()
        .forEach(
            (block, header) -> {
              for (String prefix : prefixes(block, symbols, holders)) {
                int rank = rank(run, symbols, block, prefix, holders);
                if (rank > 0) {
                  fits.add(new Fit(new Placement(run, header, prefix, true), rank));
                }
              }
            });
    int best = fits.stream().mapToInt(Fit::rank).max().orElse(0);
    fits.removeIf(fit -> fit.rank < best);
    return fits.size() == 1 ? Optional.of(fits.get(0).placement) : Optional.empty();
  }

  /** Returns the real C names of the attributes that hold the set. */
  private List<String> holdersOf(Run run) {
    List<String> names = new ArrayList<>();
    for (Placement placement : found) {
      for (Symbol symbol : placement.run().symbols()) {
        if (symbol.element() instanceof Attribute attribute
            && attribute.nestedSet() != null
            && attribute.nestedSet().text().equals(run.name())
            && placement.header().constants().containsKey(placement.nameOf(symbol))) {
          names.add(placement.nameOf(symbol));
        }
      }
    }
    return names;
  }

  private Map<List<Declared>, Header> freeBlocks() {
    Set<String> files = new HashSet<>();
    Set<Declared> taken = new HashSet<>();
    Map<String, Header> headers = new TreeMap<>();
    for (Placement placement : found) {
      List<Declared> siblings = placement.siblings();
      taken.addAll(siblings);
      siblings.forEach(sibling -> files.add(sibling.file()));
      headers.putIfAbsent(placement.header().name(), placement.header());
    }
    Map<List<Declared>, Header> blocks = new HashMap<>();
    for (Header header : headers.values()) {
      for (Declared declared : header.constants().values()) {
        if (declared.kind() == Declared.Kind.ENUMERATOR
            && declared.equals(declared.block().get(0))
            && files.contains(declared.file())
            && !taken.contains(declared)) {
          blocks.putIfAbsent(declared.block(), header);
        }
      }
    }
    return blocks;
  }

  private static Set<String> prefixes(
      List<Declared> block, List<Symbol> symbols, List<String> holders) {
    Set<String> prefixes = new TreeSet<>();
    for (Declared member : block) {
      String name = member.name();
      symbols.stream()
          .map(Run::ending)
          .filter(ending -> name.endsWith("_" + ending))
          .forEach(ending -> prefixes.add(name.substring(0, name.length() - ending.length())));
      holders.stream()
          .filter(holder -> name.startsWith(holder + "_"))
          .forEach(holder -> prefixes.add(holder + "_"));
    }
    return prefixes;
  }

  /** Returns how well an enum fits under a prefix, or 0 if the match may be chance. */
  private static int rank(
      Run run, List<Symbol> symbols, List<Declared> block, String prefix, List<String> holders) {
    List<String> members =
        block.stream()
            .map(Declared::name)
            .filter(name -> !CSymbol.isSentinel(name) && !name.endsWith("_PAD"))
            .toList();
    List<String> wanted = symbols.stream().map(symbol -> Run.nameUnder(prefix, symbol)).toList();
    List<String> spare =
        members.stream()
            .filter(name -> name.startsWith(prefix) && !wanted.contains(name))
            .map(name -> name.substring(prefix.length()))
            .toList();
    int exact = (int) wanted.stream().filter(members::contains).count();
    int near =
        (int)
            wanted.stream()
                .filter(
                    name ->
                        !members.contains(name)
                            && Spelling.within(MOST_EDITS, name.substring(prefix.length()), spare)
                                .isPresent())
                .count();
    String stem = stemOf(members);
    boolean belowHolder =
        holders.stream()
            .anyMatch(holder -> stem.startsWith(holder + "_") || prefix.equals(holder + "_"));
    boolean namedAlike =
        EndingIndex.shareAWord(run.name(), withoutFirstWord(stem))
            || holders.stream()
                .anyMatch(
                    holder ->
                        EndingIndex.shareAWord(withoutFirstWord(holder), withoutFirstWord(stem)));
    boolean whole = exact + near == wanted.size();
    boolean sure =
        (belowHolder && (exact + near) * 2 >= wanted.size())
            || (namedAlike && whole && exact > 0)
            || (exact == wanted.size() && exact == members.size() && exact >= ENOUGH_ALONE);
    return sure && exact + near > 0
        ? FOR_EXACT_NAME * exact
            + FOR_NEAR_NAME * near
            + (belowHolder ? FOR_HOLDER_AS_PREFIX : 0)
            + (namedAlike ? FOR_SHARED_WORD : 0)
        : 0;
  }

  /** Returns the words that all the names start with. */
  private static String stemOf(List<String> names) {
    String stem = names.isEmpty() ? "" : names.get(0);
    do {
      stem = stem.substring(0, stem.lastIndexOf('_', stem.length() - 2) + 1);
    } while (!startAll(names, stem));
    return stem;
  }

  private static boolean startAll(List<String> names, String start) {
    return names.stream().allMatch(name -> name.startsWith(start));
  }

  /** The first word, such as IFLA, is common to all of a family's names. */
  private static String withoutFirstWord(String name) {
    return name.substring(name.indexOf('_') + 1);
  }
}
