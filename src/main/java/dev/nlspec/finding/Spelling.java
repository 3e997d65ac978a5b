package dev.nlspec.finding;

import static dev.nlspec.finding.Phrases.quote;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 200;
  private static final int MOST_CANDIDATES = 5000;

  /** A suggestion may be one edit away for every few letters, up to a limit. */
  private static final int LETTERS_PER_EDIT = 3;

  private static final int MOST_EDITS = 4;

  private Spelling() {}

  /** Returns the closest candidate that is near enough to be worth suggesting. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    int edits = Math.max(1, Math.min(MOST_EDITS, (word.length() + 1) / LETTERS_PER_EDIT));
    return within(edits, word, candidates).or(() -> abbreviation(word, candidates));
  }

  /** Returns "did you mean 'x'?", or null when nothing is near. */
  public static @Nullable String suggestion(String word, Collection<String> candidates) {
    return nearest(word, candidates).map(near -> "did you mean " + quote(near) + "?").orElse(null);
  }

  /** Says that a name is not among those of some place, with the one meant or else all of them. */
  public static String notIn(String name, String where, Collection<String> known) {
    String suggestion = suggestion(name, known);
    return quote(name)
        + " is not in "
        + where
        + (suggestion != null
            ? "; " + suggestion
            : known.isEmpty() ? "" : ", which has " + Phrases.listed(known));
  }

  /** Returns the closest candidate at most so many edits away; case and '_' for '-' are free. */
  public static Optional<String> within(int edits, String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String plain = fold(word);
    String best = null;
    int bestDistance = edits + 1;
    int tried = 0;
    for (String candidate : candidates) {
      if (++tried > MOST_CANDIDATES) {
        break;
      }
      if (Math.abs(candidate.length() - word.length()) < bestDistance && !candidate.equals(word)) {
        int distance = distance(plain, fold(candidate));
        if (distance < bestDistance && distance < word.length()) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the only candidate that differs from the word by whole words at one end. */
  private static Optional<String> abbreviation(String word, Collection<String> candidates) {
    List<String> found =
        candidates.stream()
            .limit(MOST_CANDIDATES)
            .filter(
                c -> c.endsWith("-" + word) || c.startsWith(word + "-") || word.endsWith("-" + c))
            .limit(2)
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Returns a name without what a change of style alters: case, and '_' or ' ' for '-'. */
  public static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  /** Returns the edit distance, in which swapping two neighbours is one edit. */
  public static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < previous.length; j++) {
      previous[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
    }
    return previous[b.length()];
  }
}
