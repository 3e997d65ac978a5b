package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.ArrayList;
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
            spec -> familyOf(spec).map(Pairing::fold),
            spec -> Optional.of(Pairing.fold(String.valueOf(spec.file().getFileName()))));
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

  private static Optional<String> familyOf(Spec spec) {
    return Optional.ofNullable(spec.family()).map(Family::name);
  }

  /** Returns the spec that the findings are in: the new one, if there is one. */
  public Spec subject() {
    return requireNonNull(now == null ? old : now);
  }

  public List<Finding> changes() {
    Family before = old == null ? null : old.family();
    if (now == null) {
      return before == null
          ? List.of()
          : List.of(
              Changes.REMOVED
                  .at(before.source().head(), "family " + quote(before.name()) + " is removed")
                  .withPath("name"));
    }
    Family after = now.family();
    if (after == null || !after.gaps().isEmpty()) {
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
