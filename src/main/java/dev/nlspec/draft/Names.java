package dev.nlspec.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the names of C into those of a spec. */
final class Names {
  /** The share of a set's members that must start with a prefix of two words. */
  private static final double MOST_MEMBERS = 0.75;

  private static final Pattern TWO_WORDS = Pattern.compile(".+_.+_");

  private Names() {}

  static String inSpec(String symbol) {
    return symbol.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "-");
  }

  /** Returns the whole words that all symbols start with, and which leave a word of each. */
  static String commonPrefix(List<String> symbols) {
    String prefix = symbols.isEmpty() ? "" : symbols.get(0);
    while (!prefix.isEmpty()) {
      prefix = withoutLastWord(prefix);
      String start = prefix;
      if (symbols.stream().allMatch(each -> each.startsWith(start) && !each.equals(start))) {
        break;
      }
    }
    return prefix;
  }

  /** Turns "LAMP_CMD_GET" into "LAMP_CMD_", and that into "LAMP_". */
  static String withoutLastWord(String name) {
    return name.substring(0, name.lastIndexOf('_', name.length() - 2) + 1);
  }

  /** Returns a made-up symbol with a prefix, which limits a {@link #commonPrefix} to that one. */
  static String anyWith(String prefix) {
    return prefix + "X";
  }

  /** Returns the prefix of a set. A few members may lack it. */
  static String prefixOf(Block block) {
    List<String> symbols = new ArrayList<>(block.members().stream().map(Id::symbol).toList());
    // The maximum shows where the prefix ends, if all members start with the same word.
    block.bounds().stream()
        .map(bound -> bound.replaceFirst("^_+", ""))
        .filter(bound -> TWO_WORDS.matcher(commonPrefix(List.of(bound, symbols.get(0)))).matches())
        .limit(1)
        .toList()
        .forEach(symbols::add);
    String common = commonPrefix(symbols);
    if (TWO_WORDS.matcher(common).matches()) {
      return common;
    }
    for (String symbol : symbols) {
      String longer = symbol.replaceFirst("^([^_]+_[^_]+_).+|.*", "$1");
      long sharing = symbols.stream().filter(each -> each.startsWith(longer)).count();
      if (!longer.isEmpty() && sharing >= symbols.size() * MOST_MEMBERS) {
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
