package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.count;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many symbols of each kind were compared, and how many there are. */
public final class Tally {
  private static final String ATTRIBUTE_ID = "attribute id";

  /** For each kind, how many were compared and how many could not be. */
  private final Map<String, int[]> counts = new LinkedHashMap<>();

  public Tally() {
    List.of(ATTRIBUTE_ID, "enum value", "operation id", "constant", "struct")
        .forEach(kind -> counts.put(kind, new int[2]));
  }

  void add(Symbol symbol, boolean compared) {
    add(
        switch (symbol.kind()) {
          case ATTRIBUTE -> ATTRIBUTE_ID;
          case ENTRY -> "enum value";
          case OPERATION, REPLY -> "operation id";
          default -> "constant";
        },
        compared);
  }

  void add(String kind, boolean compared) {
    requireNonNull(counts.get(kind))[compared ? 0 : 1]++;
  }

  /** Returns how many attribute ids were compared with a header. */
  public int comparedAttributes() {
    return requireNonNull(counts.get(ATTRIBUTE_ID))[0];
  }

  /** Returns how many attribute ids there are. The members of subsets have none of their own. */
  public int attributes() {
    return Arrays.stream(requireNonNull(counts.get(ATTRIBUTE_ID))).sum();
  }

  public void addAll(Tally other) {
    other.counts.forEach(
        (kind, theirs) ->
            Arrays.setAll(counts.get(kind), i -> requireNonNull(counts.get(kind))[i] + theirs[i]));
  }

  /**
   * Returns a line like "compared 9 symbols, 1 could not be: 4 of 5 attribute ids, 5 of 5 enum
   * values".
   */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (kind, count) -> {
          if (count[0] + count[1] > 0) {
            parts.add(count[0] + " of " + count(count[0] + count[1], kind));
          }
        });
    return "compared "
        + count(counts.values().stream().mapToInt(count -> count[0]).sum(), "symbol")
        + ", "
        + counts.values().stream().mapToInt(count -> count[1]).sum()
        + " could not be"
        + (parts.isEmpty() ? "" : ": " + String.join(", ", parts));
  }
}
