package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.compat.History;
import dev.nlspec.compat.Lineage;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Once;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The C side of each release, which tells the changes that correct a spec from the others. */
final class ReleaseEvidence implements AutoCloseable {
  /** The C files of a revision are held in memory. */
  private static final int MOST_CHANGED_FILES = 5000;

  /**
   * A spec as one release has it.
   *
   * @param release null for the present spec
   */
  record Version(@Nullable Release release, Spec spec) {}

  /**
   * What the evidence says of some changes.
   *
   * @param proofs for each correction, what was found against the old spec
   * @param unjudged why nothing could be proved, or empty
   */
  record Verdict(Map<Finding, Finding> proofs, String unjudged) {}

  private final Workspace workspace;
  private final @Nullable Evidence present;
  private final Evidence elsewhere;
  private final Once<String, Evidence> revisions = new Once<>();

  /** Takes the evidence of the present specs, or null if none is to be used. */
  ReleaseEvidence(Workspace workspace, @Nullable Evidence present) {
    this.workspace = workspace;
    this.present = present;
    this.elsewhere = new Evidence(EvidenceOptions.NONE, workspace);
  }

  /** Judges the changes from one version to another of the present spec in a file. */
  Verdict judge(Version old, Version now, Path file, List<Finding> changes, Lineage lineage) {
    List<Finding> breaks = changes.stream().filter(CorrectionProof::mayExcuse).toList();
    if (breaks.isEmpty()) {
      return new Verdict(Map.of(), "");
    }
    if (present == null) {
      return new Verdict(Map.of(), "the site was built from the specs alone");
    }
    try {
      Witness before = witness(old, file, present);
      Witness after = witness(now, file, present);
      CorrectionProof prover =
          new CorrectionProof(
              trial(before, old.spec),
              withoutNewcomers(trial(before, now.spec), lineage),
              trial(after, now.spec));
      Map<Finding, Finding> proofs = new HashMap<>();
      breaks.forEach(change -> prover.proof(change).ifPresent(proof -> proofs.put(change, proof)));
      return new Verdict(proofs, "");
    } catch (Failure e) {
      return new Verdict(Map.of(), String.valueOf(e.getMessage()));
    }
  }

  /**
   * Leaves out the findings on elements that the release adds, since the old headers cannot have
   * them.
   */
  private static CorrectionProof.Trial withoutNewcomers(
      CorrectionProof.Trial crossed, Lineage lineage) {
    Set<String> paths =
        lineage.added().stream()
            .map(added -> ElementPaths.of(crossed.family().source(), added.element().span()))
            .collect(Collectors.toSet());
    return new CorrectionProof.Trial(
        crossed.family(),
        crossed.findings().stream()
            .filter(
                finding ->
                    !finding.rule().equals("header/unknown-name")
                        || !paths.contains(finding.path()))
            .toList(),
        crossed.linkage());
  }

  /** A version's evidence, and the place of a spec that it holds for. */
  private record Witness(Evidence evidence, Path file) {}

  private Witness witness(Version version, Path file, Evidence today) {
    Release release = version.release;
    History history = release == null ? null : release.history();
    if (release != null && history == null) {
      Path own = version.spec.file();
      EvidenceOptions places = elsewhere.placesOf(own);
      // Today's C files cannot show what was true then.
      boolean shared = !Collections.disjoint(folders(places), folders(today.placesOf(file)));
      if (!isSame(own, file)) {
        if (!places.hasHeaders() || shared) {
          throw new Failure("the headers and code of " + release.label() + " are not known");
        }
        return new Witness(elsewhere, own);
      }
    }
    if (!today.placesOf(file).hasHeaders()) {
      throw new Failure("no headers or code are known");
    }
    if (release == null || history == null || history.changedCode().isEmpty()) {
      return new Witness(today, file);
    }
    if (history.changedCode().size() > MOST_CHANGED_FILES) {
      throw new Failure(
          "over "
              + MOST_CHANGED_FILES
              + " C files have changed since "
              + release.label()
              + ", so that takes a checkout of it in place of the revision");
    }
    return new Witness(
        revisions.get(release.label(), () -> today.viewing(history::oldOverlay)), file);
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private static List<Path> folders(EvidenceOptions places) {
    return Stream.concat(Stream.ofNullable(places.tree()), places.headerFolders().stream())
        .map(folder -> folder.toAbsolutePath().normalize())
        .toList();
  }

  private CorrectionProof.Trial trial(Witness witness, Spec subject) {
    Spec spec = new Spec(witness.file, subject.document(), subject.family());
    Loaded loaded = workspace.load(spec);
    CheckResult header = new HeaderCheck(witness.evidence, false).run(loaded, null);
    if (header.skipped() != null) {
      throw new Failure(header.skipped());
    }
    List<Finding> findings = new ArrayList<>(header.findings());
    findings.addAll(new CodeCheck(witness.evidence, false).run(loaded, null).findings());
    return new CorrectionProof.Trial(
        requireNonNull(spec.resolved()),
        ElementPaths.assign(spec.document().root(), findings),
        witness.evidence.names(spec));
  }

  @Override
  public void close() {
    elsewhere.close();
    revisions.values().forEach(Evidence::close);
  }
}
