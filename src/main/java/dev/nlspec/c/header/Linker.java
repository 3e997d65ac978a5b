package dev.nlspec.c.header;

import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Family;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the header and the prefix under which each run of a family's symbols is defined. */
record Linker(
    HeaderCheck context,
    Family family,
    Map<String, Header> named,
    List<Finding> findings,
    Tally tally) {
  private static final int BEYOND_CHANCE = 12;

  List<Link> link(List<Symbol> symbols) {
    List<Link> links = new ArrayList<>();
    List<Run> open = new ArrayList<>();
    for (Run run : Run.of(family, symbols)) {
      Optional<Link> link =
          named.values().stream()
              .map(header -> new Link(run, header, run.prefix(), false))
              .max(Comparator.comparingLong(Link::hits));
      if (link.isPresent() && link.get().hits() * 2 >= run.symbols().size()) {
        links.add(link.get());
      } else if (run.kind() != Symbol.Kind.REPLY) {
        open.add(run);
      }
    }
    // Each run that is found makes its header a likelier home for the others.
    Set<String> home = new HashSet<>(named.keySet());
    int known;
    do {
      known = home.size();
      for (Run run : List.copyOf(open)) {
        guess(run, home)
            .ifPresent(
                link -> {
                  links.add(link);
                  open.remove(run);
                  home.add(link.header().name());
                });
      }
    } while (home.size() > known);
    for (Run run : open) {
      partly(run)
          .ifPresentOrElse(
              links::add, () -> run.symbols().forEach(symbol -> tally.add(symbol, false)));
    }
    return links;
  }

  /** A few names of a run may exist as they are, as when the header is much older than the spec. */
  private Optional<Link> partly(Run run) {
    return named.values().stream()
        .map(header -> new Link(run, header, run.prefix(), false))
        .filter(link -> link.hits() > 0)
        .findFirst();
  }

  private Optional<Link> guess(Run run, Set<String> home) {
    Optional<Link> found =
        context
            .index()
            .find(run, home)
            .map(guess -> new Link(run, context.header(guess.header()), guess.prefix(), true))
            .filter(
                link ->
                    link.hits() > 0 && (home.contains(link.header().name()) || isCredible(link)));
    found.ifPresent(
        link -> {
          List<String> keys = new ArrayList<>();
          boolean reachable =
              named.values().stream()
                  .anyMatch(
                      header -> new Link(run, header, link.prefix(), true).hits() == link.hits());
          if (!reachable) {
            keys.add(
                "'"
                    + (run.kind() == Symbol.Kind.OPERATION ? "uapi-header" : "header")
                    + ": "
                    + link.header().name()
                    + "'");
          }
          if (!link.prefix().equals(run.prefix())) {
            keys.add(
                "'name-prefix: "
                    + (link.prefix().isEmpty()
                        ? "\"\""
                        : link.prefix().toLowerCase(Locale.ROOT).replace('_', '-'))
                    + "'");
          }
          findings.add(
              HeaderFaults.UNLINKED.at(
                  run.span(),
                  run.title()
                      + " matches "
                      + link.prefix()
                      + "* in <"
                      + link.header().name()
                      + ">; "
                      + Phrases.join(keys, "and")
                      + " would link them"));
        });
    return found;
  }

  /**
   * Away from the family's headers, a few names may be chance: most of the values have to agree
   * too.
   */
  private boolean isCredible(Link link) {
    if (link.hits() >= BEYOND_CHANCE
        || EndingIndex.shareAWord(
            family.name(), link.prefix() + link.header().name().replaceFirst("^linux", ""))) {
      return true;
    }
    Map<String, BigInteger> values = link.header().numbers(link.needs().toList());
    long agreeing =
        link.run().symbols().stream()
            .filter(
                symbol -> symbol.value().equals(String.valueOf(values.get(link.nameOf(symbol)))))
            .count();
    return agreeing * 2 > link.hits();
  }
}
