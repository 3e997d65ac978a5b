package dev.nlspec.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns the names of C into those of a spec. */
final class Names {
  private Names() {}

  static String inSpec(String symbol) {
    return symbol.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "-");
  }

  /** Returns the whole words that all symbols start with, and which leave a word of each. */
  static String commonPrefix(List<String> symbols) {
    String prefix = symbols.isEmpty() ? "" : symbols.get(0);
    while (!prefix.isEmpty()) {
      prefix = prefix.substring(0, prefix.lastIndexOf('_', prefix.length() - 2) + 1);
      String start = prefix;
      if (symbols.stream().allMatch(each -> each.startsWith(start) && !each.equals(start))) {
        break;
      }
    }
    return prefix;
  }

  /** Returns the prefix of a set. A few members may lack it. */
  static String prefixOf(Block block) {
    List<String> symbols = new ArrayList<>(block.members().stream().map(Id::symbol).toList());
    // The maximum shows where the prefix ends, if all members start with the same word.
    block.bounds().stream()
        .map(bound -> bound.replaceFirst("^_+", ""))
        .filter(bound -> commonPrefix(List.of(bound, symbols.get(0))).matches(".+_.+_"))
        .limit(1)
        .toList()
        .forEach(symbols::add);
    String common = commonPrefix(symbols);
    if (common.matches(".+_.+_")) {
      return common;
    }
    for (String symbol : symbols) {
      String longer = symbol.replaceFirst("^([^_]+_[^_]+_).+|.*", "$1");
      long sharing = symbols.stream().filter(each -> each.startsWith(longer)).count();
      if (!longer.isEmpty() && sharing * 4 >= symbols.size() * 3L) {
        return longer;
      }
    }
    return common;
  }

  /** Returns a name that is not yet taken, and takes it. */
  static String unique(String wish, Set<String> taken) {
    String name = wish;
    for (int i = 2; !taken.add(name); i++) {
      name = wish + "-" + i;
    }
    return name;
  }
}
