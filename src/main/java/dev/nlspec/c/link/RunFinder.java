package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import dev.nlspec.model.Family;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the header and the prefix under which each run of a family's symbols is defined. */
record RunFinder(Family family, FamilyHeaders headers, HeaderFacts facts, Guesses guesses) {
  private static final int BEYOND_CHANCE = 12;

  List<Placement> find(List<Run> runs) {
    List<Placement> found = new ArrayList<>();
    List<Run> open = new ArrayList<>();
    for (Run run : runs) {
      Optional<Placement> best = asWritten(run).max(Comparator.comparingLong(Placement::hits));
      if (best.isPresent() && best.get().hits() * 2 >= run.symbols().size()) {
        found.add(best.get());
      } else if (run.kind() != Symbol.Kind.REPLY && !isInInternalHeader(run)) {
        open.add(run);
      }
    }
    // Each run that is found makes its header a likelier home for the others.
    Set<String> home = new HashSet<>(headers.named().stream().map(Header::name).toList());
    int known;
    do {
      known = home.size();
      for (Iterator<Run> rest = open.iterator(); rest.hasNext(); ) {
        Optional<Placement> guess = guess(rest.next(), home);
        if (guess.isPresent()) {
          found.add(guess.get());
          home.add(guess.get().header().name());
          rest.remove();
        }
      }
    } while (home.size() > known);
    // Likewise each small set that is found may hold another.
    NeighbourSearch neighbours = new NeighbourSearch(found);
    do {
      known = found.size();
      open.removeIf(
          run ->
              asWritten(run).noneMatch(placement -> placement.hits() > 0)
                  && neighbours.find(run).map(found::add).orElse(false));
    } while (found.size() > known);
    // A few names of a run may exist as they are, as when the header is much older than the spec.
    for (Run run : open) {
      asWritten(run).filter(placement -> placement.hits() > 0).findFirst().ifPresent(found::add);
    }
    return found;
  }

  /** The spec says where such a run is, so a uAPI enum with like names is another one. */
  private boolean isInInternalHeader(Run run) {
    return run.owner() != null
        && headers.unopened().stream()
            .anyMatch(
                header ->
                    header.cause() == UnopenedHeader.Cause.INTERNAL
                        && Objects.equals(header.owner(), run.owner()));
  }

  private Stream<Placement> asWritten(Run run) {
    return headers.named().stream().map(header -> new Placement(run, header, run.prefix(), false));
  }

  private Optional<Placement> guess(Run run, Set<String> home) {
    return guesses
        .find(run, home)
        .map(guess -> new Placement(run, headers.open(guess.header()), guess.prefix(), true))
        .filter(
            found ->
                found.hits() > 0 && (home.contains(found.header().name()) || isCredible(found)));
  }

  /**
   * Away from the family's headers, a few names may be chance: most of the values have to agree
   * too.
   */
  private boolean isCredible(Placement found) {
    if (found.hits() >= BEYOND_CHANCE
        || EndingIndex.shareAWord(
            family.name(), found.prefix() + found.header().name().replaceFirst("^linux", ""))) {
      return true;
    }
    Map<String, BigInteger> values =
        facts.values(found.header(), found.needs().toList(), List.of()).numbers();
    long agreeing =
        found.run().symbols().stream()
            .filter(
                symbol -> symbol.value().equals(String.valueOf(values.get(found.nameOf(symbol)))))
            .count();
    return agreeing * 2 > found.hits();
  }
}
