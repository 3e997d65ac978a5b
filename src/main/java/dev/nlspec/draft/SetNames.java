package dev.nlspec.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that the sets and their attributes get in the spec. */
final class SetNames {
  /** The name of the one set of a family in which no attribute was found. */
  static final String EMPTY = "empty";

  /** Words of a prefix that only say that these are attributes. */
  private static final Set<String> FILLERS = Set.of("a", "attr", "attrs", "nla", "genl");

  private final Map<Block, String> sets = new HashMap<>();
  private final Map<Block, String> prefixes = new HashMap<>();
  private final Map<Id, String> attributes = new HashMap<>();

  SetNames(String family, List<Block> all) {
    Set<String> taken = new HashSet<>();
    all.forEach(set -> prefixes.put(set, Names.prefixOf(set)));
    List<String> wishes = all.stream().map(set -> wish(family, prefixOf(set))).toList();
    for (Block set : all) {
      String wish = wish(family, prefixOf(set));
      if (Collections.frequency(wishes, wish) > 1) {
        String first = set.members().get(0).symbol();
        wish = wish(family, set.tag().isEmpty() ? first.replaceFirst("[^_]*$", "") : set.tag());
      }
      sets.put(set, Names.unique(wish, taken));
      nameMembers(set);
    }
  }

  /** Returns the words of a prefix that tell a set from the family's others. */
  private static String wish(String family, String prefix) {
    String own = Names.inSpec(family);
    List<String> words = new ArrayList<>(List.of(Names.inSpec(prefix).split("-")));
    for (String word : own.split("-", -1)) {
      if (!words.isEmpty() && !word.isEmpty() && word.startsWith(words.get(0))) {
        words.remove(0);
      }
    }
    words.removeIf(word -> word.isEmpty() || FILLERS.contains(word));
    return words.isEmpty() ? own : String.join("-", words);
  }

  private void nameMembers(Block set) {
    String prefix = prefixOf(set);
    Set<String> taken = new HashSet<>();
    Map<Boolean, List<Id>> byFit =
        set.members().stream()
            .collect(Collectors.partitioningBy(id -> id.symbol().startsWith(prefix)));
    for (Id id : byFit.getOrDefault(true, List.of())) {
      attributes.put(id, Names.unique(Names.inSpec(id.symbol().substring(prefix.length())), taken));
    }
    for (Id id : byFit.getOrDefault(false, List.of())) {
      String shared = Names.commonPrefix(List.of(id.symbol(), Names.anyWith(prefix)));
      String rest = Names.inSpec(id.symbol().substring(shared.length()));
      attributes.put(
          id, Names.unique(taken.contains(rest) ? Names.inSpec(id.symbol()) : rest, taken));
    }
  }

  boolean has(Block set) {
    return sets.containsKey(set);
  }

  String of(Block set) {
    return requireNonNull(sets.get(set));
  }

  String of(Id attribute) {
    return requireNonNull(attributes.get(attribute));
  }

  /** Returns the prefix as C has it. */
  String prefixOf(Block set) {
    return requireNonNull(prefixes.get(set));
  }

  /** Returns what an attribute's symbol has before its name. */
  String prefixOf(Id attribute) {
    String symbol = attribute.symbol();
    return symbol.substring(0, Math.max(0, symbol.length() - of(attribute).length()));
  }
}
