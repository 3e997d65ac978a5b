package dev.nlspec.c.link;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Parallel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Every constant of the uAPI headers by its last word, to find a run whose prefix the spec lacks.
 */
final class EndingIndex {
  /** A header, and a prefix under which it has some of a run's names. */
  record Guess(String header, String prefix) {}

  private record Candidate(Guess guess, int matched, double score, boolean related) {}

  /** Words so common in C names that sharing one shows nothing. */
  private static final Set<String> PLAIN_WORDS =
      Set.of("A", "ATTR", "ATTRS", "ATTRIBUTE", "ATTRIBUTES", "TYPE", "");

  /** A rival whose score comes this near to the best one's makes the match doubtful. */
  private static final double MARGIN = 0.15;

  // What each sign of a match adds to the score, at its best.
  private static final double FOR_SHARE_OF_RUN = 2;
  private static final double FOR_SHARE_OF_ENUM = 1;
  private static final double FOR_LIKE_NAMES = 2;
  private static final double FOR_SAME_HEADER = 0.5;
  private static final double FOR_SAME_PREFIX = 1;

  /** This many matching names are no coincidence, and need no other sign. */
  private static final int ENOUGH_ALONE = 6;

  /** Fewer will do if the run's name or prefix points to the enum. */
  private static final int ENOUGH_IF_RELATED = 3;

  // The fewest letters by which a word counts as the start, or the end, of a longer one.
  private static final int SHORTEST_START = 3;
  private static final int SHORTEST_END = 4;

  private final Map<String, List<Declared>> byLastWord = new HashMap<>();

  /**
   * Reads the headers below the folders, except in hidden ones. Of a system folder such as
   * /usr/include, it reads only linux/.
   */
  EndingIndex(List<Path> folders, Overlay overlay) {
    Map<String, Path> headers = new TreeMap<>();
    for (Path folder : folders) {
      boolean system =
          Files.exists(folder.resolve("stdio.h"))
              || Files.exists(folder.resolve("stddef.h"))
              || Files.exists(folder.resolve("bits"));
      collect(folder, system ? folder.resolve("linux") : folder, headers);
      overlay.below(folder).stream()
          .filter(file -> file.toString().endsWith(".h"))
          .forEach(
              file -> headers.putIfAbsent(folder.normalize().relativize(file).toString(), file));
    }
    for (List<Declared> names :
        Parallel.map(
            List.copyOf(headers.entrySet()),
            header ->
                new NameScanner(
                        header.getKey(),
                        overlay
                            .read(header.getValue(), CLimits.HEADER_MEBIBYTES << 20)
                            .orElse(new byte[0]))
                    .constants())) {
      for (Declared declared : names) {
        if (declared.kind() == Declared.Kind.ENUMERATOR || declared.kind() == Declared.Kind.MACRO) {
          byLastWord
              .computeIfAbsent(lastWord(declared.name()), word -> new ArrayList<>())
              .add(declared);
        }
      }
    }
  }

  private static void collect(Path root, Path folder, Map<String, Path> headers) {
    for (Path entry :
        Files.isDirectory(folder) && Files.isReadable(folder)
            ? InputFiles.list(folder)
            : List.<Path>of()) {
      if (entry.toString().endsWith(".h") && Files.isRegularFile(entry)) {
        headers.putIfAbsent(root.relativize(entry).toString(), entry);
      } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !String.valueOf(entry.getFileName()).startsWith(".")) {
        collect(root, entry, headers);
      }
    }
  }

  private static String lastWord(String name) {
    return name.substring(name.lastIndexOf('_') + 1);
  }

  /**
   * Returns where a run is, unless that is doubtful. Values play no part, since they are what the
   * check is about.
   *
   * @param home the headers in which the family's other runs are
   */
  Optional<Guess> find(Run run, Set<String> home) {
    Map<Guess, Set<Declared>> matches = new LinkedHashMap<>();
    List<Symbol> symbols = run.symbols().stream().filter(symbol -> !Run.isFiller(symbol)).toList();
    for (Symbol symbol : symbols) {
      String ending = Run.ending(symbol);
      for (Declared declared : byLastWord.getOrDefault(lastWord(ending), List.of())) {
        if (declared.name().endsWith("_" + ending) || declared.name().equals(ending)) {
          String prefix = declared.name().substring(0, declared.name().length() - ending.length());
          matches
              .computeIfAbsent(new Guess(declared.file(), prefix), guess -> new LinkedHashSet<>())
              .add(declared);
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    matches.forEach(
        (guess, found) -> {
          int matched = (int) found.stream().map(Declared::name).distinct().count();
          if (hasTwoThirds(matched, symbols.size())) {
            candidates.add(
                rate(
                    run,
                    symbols.size(),
                    guess,
                    matched,
                    found.iterator().next().block(),
                    home.contains(guess.header())));
          }
        });
    candidates.sort(Comparator.comparingDouble(Candidate::score).reversed());
    if (candidates.isEmpty()
        || (candidates.size() > 1 && candidates.get(0).score - candidates.get(1).score < MARGIN)) {
      return Optional.empty();
    }
    Candidate best = candidates.get(0);
    // A few common words, such as 'none' and 'all', end the members of many enums.
    boolean sure =
        best.matched >= ENOUGH_ALONE
            || (best.related
                && (best.matched >= ENOUGH_IF_RELATED || home.contains(best.guess.header())));
    return sure ? Optional.of(best.guess) : Optional.empty();
  }

  private static boolean hasTwoThirds(int part, int whole) {
    return part * 3 >= whole * 2;
  }

  private static Candidate rate(
      Run run, int size, Guess guess, int matched, List<Declared> block, boolean atHome) {
    Set<String> own = words(CNames.upper(run.name()));
    Set<String> theirs = words(guess.prefix());
    long common =
        own.stream().filter(word -> theirs.stream().anyMatch(other -> akin(word, other))).count();
    long siblings =
        block.stream()
            .filter(
                member ->
                    member.name().startsWith(guess.prefix()) && !CSymbol.isSentinel(member.name()))
            .count();
    double likeness =
        common == 0
            ? 0
            : (double) common / (own.size() + theirs.size() - Math.min(common, theirs.size()));
    double score =
        FOR_SHARE_OF_RUN * matched / size
            + FOR_SHARE_OF_ENUM * matched / Math.max(matched, siblings)
            + FOR_LIKE_NAMES * likeness
            + (atHome ? FOR_SAME_HEADER : 0)
            + (guess.prefix().equals(run.prefix()) ? FOR_SAME_PREFIX : 0);
    return new Candidate(
        guess,
        matched,
        score,
        common > 0
            || guess.prefix().equals(run.prefix())
            || (atHome && run.kind() == Symbol.Kind.OPERATION));
  }

  /** Returns whether two names have a word in common. */
  static boolean shareAWord(String a, String b) {
    return words(CNames.upper(a)).stream()
        .anyMatch(word -> words(CNames.upper(b)).stream().anyMatch(other -> akin(word, other)));
  }

  private static Set<String> words(String name) {
    Set<String> words = new HashSet<>(List.of(name.split("[_/.]")));
    words.removeAll(PLAIN_WORDS);
    return words;
  }

  private static boolean akin(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    return a.equals(b)
        || (shorter >= SHORTEST_START && (a.startsWith(b) || b.startsWith(a)))
        || (shorter >= SHORTEST_END && (a.endsWith(b) || b.endsWith(a)));
  }
}
