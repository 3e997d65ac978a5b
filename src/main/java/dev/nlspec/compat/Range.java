package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The two sides that the user means, worked out in one repository.
 *
 * @param label what the user calls the old side
 * @param from the id of the old side
 * @param to the id of the new side; null for the index or the work tree
 * @param staged whether the new side is the index
 * @param forked whether the old side is a fork point
 * @param warning what the user should know about the choice, or null
 */
record Range(
    String label,
    String from,
    @Nullable String to,
    boolean staged,
    boolean forked,
    @Nullable String warning) {
  private static final String BASE_SETTING = "nlspec.base";

  /** Dots in braces belong to a revision, as in a search of commit messages. */
  private static final Pattern DOTS = Pattern.compile("\\.{2,}(?![^{]*})");

  private static final String DIRECT = "..";
  private static final String FROM_FORK = "...";

  static Range between(String label, String from, @Nullable String to, boolean staged) {
    return new Range(label, from, to, staged, false, null);
  }

  /** Returns whether a text names the new side too. */
  static boolean hasTwoEnds(String text) {
    Matcher dots = DOTS.matcher(text);
    return dots.find() && !(dots.group().equals(FROM_FORK) && dots.end() == text.length());
  }

  /**
   * Reads {@code A}, {@code A...}, {@code A..B} or {@code A...B}. Any other end that is left out is
   * HEAD.
   */
  static Range of(Git git, String text, boolean staged) {
    Matcher dots = DOTS.matcher(text);
    if (!dots.find()) {
      return direct(git, text, null, staged);
    }
    String left = text.substring(0, dots.start());
    String right = text.substring(dots.end());
    String joint = dots.group();
    if (joint.length() > FROM_FORK.length() || (left.isEmpty() && right.isEmpty()) || dots.find()) {
      throw new Failure(quote(text) + " is no revision and no range; give A, A..., A..B or A...B");
    }
    String old = left.isEmpty() ? "HEAD" : left;
    if (!hasTwoEnds(text)) {
      return fork(git, old, null, staged);
    }
    if (staged) {
      throw new Failure(quote(text) + " names both sides, so it cannot go with --staged");
    }
    String now = right.isEmpty() ? "HEAD" : right;
    return joint.equals(DIRECT) ? direct(git, old, now, false) : fork(git, old, now, false);
  }

  /**
   * Starts where HEAD has forked from the base of git's settings or else of the configuration; with
   * neither, at HEAD.
   */
  static Range sinceBase(Git git, Supplier<Optional<Scalar>> configured, boolean staged) {
    Optional<String> setting = git.setting(BASE_SETTING);
    Optional<Scalar> key = setting.isPresent() ? Optional.empty() : configured.get();
    String base = setting.or(() -> key.map(Scalar::text)).orElse("");
    if (base.isEmpty() || git.isUnborn()) {
      return direct(git, "HEAD", null, staged);
    }
    try {
      return fork(git, base, null, staged);
    } catch (Failure e) {
      throw key.isPresent()
          ? Failure.at(key.get().span(), "base: " + e.getMessage())
          : new Failure("git config " + BASE_SETTING + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns {@code A...B} with the base in place of A. The text stays as it is if there is no base,
   * or if the base already has B, since nothing would then be left to compare.
   */
  static String preferringBase(Git git, String text, Supplier<Optional<Scalar>> configured) {
    Matcher dots = DOTS.matcher(text);
    if (!hasTwoEnds(text) || !dots.find() || !dots.group().equals(FROM_FORK)) {
      throw new Failure("--prefer-base needs --against A...B");
    }
    String now = text.substring(dots.end());
    return git.setting(BASE_SETTING)
        .or(() -> configured.get().map(Scalar::text))
        .filter(base -> !base.isEmpty() && git.isAhead(git.id(now), git.id(base)))
        .map(base -> base + "..." + now)
        .orElse(text);
  }

  private static Range direct(Git git, String old, @Nullable String now, boolean staged) {
    String from = git.id(old);
    String to = now == null ? null : git.id(now);
    boolean ahead =
        (to != null || !old.equals("HEAD")) && git.isAhead(from, requireNonNullElse(to, "HEAD"));
    String warning =
        old
            + " has commits that "
            + requireNonNullElse(now, "HEAD")
            + " lacks, and they count as undone; '--against "
            + old
            + "..."
            + requireNonNullElse(now, "")
            + "' starts from the fork point";
    return new Range(old, from, to, staged, false, ahead ? warning : null);
  }

  private static Range fork(Git git, String old, @Nullable String now, boolean staged) {
    String id = git.id(old);
    String name = requireNonNullElse(now, "HEAD");
    List<String> tips = new ArrayList<>(List.of(git.id(name)));
    if (now == null) {
      // The commit that concludes a merge has the history of all its parents.
      tips.addAll(git.merging());
    }
    String from =
        git.forkPoint(id, tips)
            .orElseThrow(
                () ->
                    new Failure(
                        quote(old)
                            + " shares no history with "
                            + name
                            + "; if the clone is shallow, run 'git fetch --unshallow'"));
    return new Range(old + "...", from, now == null ? null : tips.get(0), staged, true, null);
  }
}
