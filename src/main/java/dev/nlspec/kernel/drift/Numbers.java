package dev.nlspec.kernel.drift;

import dev.nlspec.finding.Phrases;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Puts numbers into messages. */
final class Numbers {
  private static final int MOST_SHOWN = 12;

  private Numbers() {}

  /** Returns words like "ids 3, 5 and 6", cut short when there are many. */
  static String ids(Collection<Integer> ids) {
    List<String> shown =
        new ArrayList<>(ids.stream().limit(MOST_SHOWN).map(String::valueOf).toList());
    if (ids.size() > MOST_SHOWN) {
      shown.add((ids.size() - MOST_SHOWN) + " more");
    }
    return (ids.size() == 1 ? "id " : "ids ") + Phrases.join(shown, "and");
  }

  static String hex(BigInteger mask) {
    return "0x" + mask.toString(16);
  }
}
