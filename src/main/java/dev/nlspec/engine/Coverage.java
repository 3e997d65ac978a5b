package dev.nlspec.engine;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.c.header.Tally;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How much a check has verified. Internal.
 *
 * @param noun what is counted; empty if the check always covers the whole spec
 * @param symbols the header check's count of every kind of symbol
 * @param remarks a line on each spec, from the kernel check
 */
public record Coverage(
    String noun, long verified, long total, @Nullable Tally symbols, List<String> remarks) {
  static final Coverage NONE = of("", 0, 0);

  static Coverage of(String noun, long verified, long total) {
    return new Coverage(noun, verified, total, null, List.of());
  }

  /** Returns the attributes that have an id of their own, which leaves out a subset's members. */
  static List<Attribute> attributesOf(Family family) {
    return family.sets().stream()
        .filter(set -> !set.isSubset())
        .flatMap(set -> set.attributes().stream())
        .toList();
  }

  Coverage plus(Coverage other) {
    Tally both = null;
    if (symbols != null || other.symbols != null) {
      both = new Tally();
      Stream.of(symbols, other.symbols).filter(Objects::nonNull).forEach(both::addAll);
    }
    return new Coverage(
        noun.isEmpty() ? other.noun : noun,
        verified + other.verified,
        total + other.total,
        both,
        Stream.concat(remarks.stream(), other.remarks.stream()).toList());
  }

  /** Returns words like "verified 9 of 10 attributes (90%)", or "ran" if nothing is counted. */
  String words() {
    if (noun.isEmpty() || total == 0) {
      return noun.isEmpty() ? "ran" : "found no " + noun + " to verify";
    }
    return "verified "
        + verified
        + " of "
        + count(total, noun)
        + " ("
        + verified * 100 / total
        + "%)";
  }
}
