package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.code.Requirements;
import dev.nlspec.c.doc.HeaderComments;
import dev.nlspec.c.gen.Recipe;
import dev.nlspec.export.Dossier;
import dev.nlspec.export.SourcePlace;
import dev.nlspec.model.Spec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** Gathers the evidence that a reader is shown. One instance serves all threads. Internal. */
public final class Dossiers implements AutoCloseable {
  private static final List<CheckName> CHECKS = List.of(CheckName.HEADER, CheckName.CODE);

  private final Checker checker;
  private final HeaderComments comments;
  private final Set<String> obstacles = new ConcurrentSkipListSet<>();

  /** Ignores the baseline, since a reader needs to know of accepted faults too. */
  public Dossiers(Workspace workspace, EvidenceOptions options) {
    this(
        new Checker(
            new Plan("check").attempt(CHECKS).evidence(options),
            new Selection(List.of(), workspace, null, null)));
  }

  Dossiers(Checker checker) {
    this.checker = checker;
    this.comments = new HeaderComments(checker.evidence().cache());
  }

  /** Returns nothing for a spec that has no C side, or whose headers cannot be compiled. */
  public Optional<Dossier> of(Spec spec) {
    Evidence evidence = checker.evidence();
    EvidenceOptions places = evidence.placesOf(spec.file());
    if (spec.resolved() == null || !places.hasHeaders()) {
      return Optional.empty();
    }
    return of(spec, checker.check(new Job(spec.file(), () -> spec, null)).orElseThrow());
  }

  /** Takes a resolved spec that the checker has checked already. */
  Optional<Dossier> of(Spec spec, Checked checked) {
    Evidence evidence = checker.evidence();
    EvidenceOptions places = evidence.placesOf(spec.file());
    if (!checked.coverage().containsKey(CheckName.HEADER)) {
      obstacles.add(requireNonNull(checked.skipped().get(CheckName.HEADER)));
      return Optional.empty();
    }
    boolean hasCode = checked.coverage().containsKey(CheckName.CODE);
    return Optional.of(
        new Dossier(
            requireNonNull(spec.resolved()),
            new Dossier.Sources(
                evidence.linkage(spec),
                hasCode ? evidence.code(spec) : null,
                hasCode ? evidence.requirements(spec) : Requirements.UNKNOWN,
                comments,
                new SourcePlace.Names(spec.file(), Recipe.nameOf(spec.file()), places.tree())),
            checked.findings(),
            CHECKS.stream()
                .map(
                    name ->
                        new Dossier.Verified(
                            name.word(),
                            checked.coverage().containsKey(name)
                                ? checked.coverage().get(name).words()
                                : "not read, since " + checked.skipped().get(name)))
                .toList()));
  }

  Evidence evidence() {
    return checker.evidence();
  }

  /** Returns why evidence that was at hand could not be used. */
  public List<String> obstacles() {
    return List.copyOf(obstacles);
  }

  @Override
  public void close() {
    checker.close();
  }
}
