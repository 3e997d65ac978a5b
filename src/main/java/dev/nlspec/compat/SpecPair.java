package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The old and the new version of one spec; one of them is null if the spec is new or has gone. */
public record SpecPair(@Nullable Spec old, @Nullable Spec now) {
  /**
   * Pairs by family, then with '_' read as '-', then by file name. The new ones keep their order.
   */
  public static List<SpecPair> of(List<Spec> before, List<Spec> after) {
    List<Spec> open = new ArrayList<>(before);
    IdentityHashMap<Spec, Spec> partners = new IdentityHashMap<>();
    List<Function<Spec, Optional<String>>> keys =
        List.of(
            spec -> familyOf(spec).map(name -> name + "/" + spec.file().getFileName()),
            SpecPair::familyOf,
            spec -> familyOf(spec).map(Spelling::fold),
            spec -> Optional.of(Spelling.fold(String.valueOf(spec.file().getFileName()))));
    for (Function<Spec, Optional<String>> key : keys) {
      for (Spec now : after) {
        for (int i = 0; i < open.size() && !partners.containsKey(now); i++) {
          if (key.apply(now).isPresent() && key.apply(now).equals(key.apply(open.get(i)))) {
            partners.put(now, open.remove(i));
          }
        }
      }
    }
    return Stream.concat(
            after.stream().map(now -> new SpecPair(partners.get(now), now)),
            open.stream().map(old -> new SpecPair(old, null)))
        .toList();
  }

  /** Pairs the specs of two paths, each a file or a folder. */
  public static List<SpecPair> ofPaths(Path old, Path now) {
    List<Spec> before = Parallel.map(SpecPaths.expand(List.of(old)), Spec::load);
    List<Spec> after = Parallel.map(SpecPaths.expand(List.of(now)), Spec::load);
    boolean oldFolder = Files.isDirectory(old);
    boolean newFolder = Files.isDirectory(now);
    if (!oldFolder && !newFolder) {
      return List.of(new SpecPair(before.get(0), after.get(0)));
    }
    // A file against a folder is about that one family.
    return of(before, after).stream()
        .filter(pair -> (oldFolder || pair.old != null) && (newFolder || pair.now != null))
        .toList();
  }

  private static Optional<String> familyOf(Spec spec) {
    return Optional.ofNullable(spec.family()).map(Family::name);
  }

  /** Returns the spec that the findings are in: the new one, if there is one. */
  public Spec subject() {
    return requireNonNull(now == null ? old : now);
  }

  boolean isUnchanged() {
    return old != null
        && now != null
        && old.file().equals(now.file())
        && Arrays.equals(old.document().source().bytes(), now.document().source().bytes());
  }

  /** An old version is named with its revision, and annotations and baselines need a plain path. */
  private Span inFile(Span old) {
    return new Source(subject().file().toString(), old.source().text())
        .span(old.start(), old.end());
  }

  public List<Finding> changes() {
    Family before = old == null ? null : old.family();
    if (now == null) {
      return before == null
          ? List.of()
          : List.of(
              Changes.REMOVED
                  .at(
                      inFile(before.source().head()),
                      "family " + quote(before.name()) + " is removed")
                  .withPath("name"));
    }
    Family after = now.resolved();
    if (after == null) {
      return now.faults();
    }
    if (old == null) {
      return List.of(
          Changes.ADDED.at(after.source().head(), "family " + quote(after.name()) + " is new"));
    }
    if (before == null) {
      Finding why = old.faults().get(0);
      return List.of(
          Changes.UNREADABLE
              .at(after.source().head(), "the old version cannot be compared: " + why.message())
              .withRelated(why.span(), "here"));
    }
    return FamilyDiff.of(before, after);
  }
}
