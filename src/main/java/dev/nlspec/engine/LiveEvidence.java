package dev.nlspec.engine;

import dev.nlspec.c.link.Headers;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.compat.Changes;
import dev.nlspec.compat.History;
import dev.nlspec.export.Dossier;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.GitProgram;
import dev.nlspec.io.Pace;
import dev.nlspec.io.Stamps;
import dev.nlspec.model.Spec;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The headers, code and git history behind the specs of one folder, kept from edit to edit. It
 * serves one thread.
 */
final class LiveEvidence implements AutoCloseable {
  /** The compiler's answers to each version's questions are kept, so this bounds their memory. */
  private static final int MOST_CHECKS = 200;

  /** How deep below a module's folders a new C file is noticed. */
  private static final int DEPTH = 8;

  /** The least pauses between two looks for changes. */
  private static final Duration FILE_PAUSE = Duration.ofMillis(500);

  private static final Duration GIT_PAUSE = Duration.ofSeconds(2);

  /**
   * The result of all checks for a spec.
   *
   * @param account how much each check has verified, or why it was skipped
   * @param obstacles why evidence that is at hand could not be used
   */
  record Outcome(
      List<Finding> findings,
      @Nullable Dossier dossier,
      List<String> account,
      List<String> obstacles) {}

  /**
   * The revision against which wire breaks are judged.
   *
   * @param history null outside a repository, and after a fault
   * @param fault why a repository gives no such revision, or null
   */
  private record Start(@Nullable History history, @Nullable String fault) {
    String id() {
      return history == null ? String.valueOf(fault) : history.start();
    }
  }

  private final Workspace workspace;
  private final Path sample;
  private final Stamps stamps = new Stamps();
  private final Pace filePace = new Pace(FILE_PAUSE);
  private final Pace gitPace = new Pace(GIT_PAUSE);
  private final Map<Path, Optional<Spec>> oldVersions = new HashMap<>();
  private final Start start;
  private final Checker checker;
  private final Dossiers dossiers;
  private final Set<Path> moduleFiles;
  private int checks;
  private boolean usesTree;

  /** Takes any spec of the folder. */
  LiveEvidence(LiveSettings settings, Path sample) {
    this.workspace = settings.workspace();
    this.sample = sample;
    this.start = start();
    History history = start.history;
    this.checker =
        new Checker(
            settings.fullPlan(),
            new Selection(
                List.of(),
                workspace,
                history == null ? null : workspace.viewing(history.oldFiles()),
                null,
                history,
                new Selection.Scope(false, List.of())));
    this.dossiers = new Dossiers(checker);
    this.moduleFiles = moduleFiles();
    moduleFiles.forEach(stamps::add);
  }

  private Start start() {
    if (GitProgram.topAround(sample).isEmpty()) {
      return new Start(null, null);
    }
    try {
      return new Start(
          History.sinceBase(
              List.of(sample), () -> Optional.ofNullable(workspace.project(sample).base()), false),
          null);
    } catch (Failure e) {
      return new Start(null, "wire breaks are not checked: " + e.getMessage());
    }
  }

  /** Returns the C files in the folders that the user has named. A kernel tree is too large. */
  private Set<Path> moduleFiles() {
    EvidenceOptions places = checker.evidence().placesOf(sample);
    Set<Path> found = new HashSet<>();
    Stream.concat(places.includeFolders().stream(), places.codeFolders().stream())
        .forEach(folder -> collect(folder.toFile(), DEPTH, found));
    return found;
  }

  private static void collect(File folder, int depth, Set<Path> found) {
    for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
      File file = new File(folder, name);
      if (name.startsWith(".")) {
        continue;
      }
      if (name.endsWith(".c") || name.endsWith(".h")) {
        found.add(file.toPath());
      } else if (depth > 0 && !Files.isSymbolicLink(file.toPath())) {
        collect(file, depth - 1, found);
      }
    }
  }

  /** Runs all checks on a resolved spec. */
  Outcome check(Spec open) {
    checks++;
    // Evidence stays in memory as long as the family that it was gathered for. That of the open
    // file would collect all evidence since the last edit, so a family of its own is checked.
    Spec spec = Spec.of(open.file(), open.document());
    Checked checked =
        checker.check(new Job(spec.file(), () -> spec, oldVersion(spec.file()))).orElseThrow();
    Results results = new Results(List.of(checked), checker.triage());
    Dossier dossier = dossiers.of(spec, fromC(checked)).orElse(null);
    watch(spec, checked);
    return new Outcome(
        results.report().findings().stream()
            .filter(found -> found.severity() != Severity.NOTE || !Changes.isCompatible(found))
            .toList(),
        dossier,
        results.account(),
        Stream.concat(Stream.ofNullable(start.fault), results.lackOfCompiler().stream()).toList());
  }

  /** Keeps the findings of the header and code checks, which a hover shows as errata. */
  private static Checked fromC(Checked checked) {
    return new Checked(
        checked.file(),
        checked.findings().stream()
            .filter(found -> AllRules.CATALOG.commandOf(found.rule()).startsWith("check-"))
            .toList(),
        checked.coverage(),
        checked.skipped(),
        0,
        "",
        Corrected.NOTHING);
  }

  private @Nullable Spec oldVersion(Path file) {
    History history = start.history;
    return history == null || !Files.isRegularFile(file)
        ? null
        : oldVersions
            .computeIfAbsent(
                file,
                key ->
                    history.named(List.of(file)).stream()
                        .flatMap(pair -> Stream.ofNullable(pair.old()))
                        .findFirst())
            .orElse(null);
  }

  /** Notes the files that a check has read, and the places of the headers that it has missed. */
  private void watch(Spec spec, Checked checked) {
    Evidence evidence = checker.evidence();
    Path tree = evidence.placesOf(spec.file()).tree();
    usesTree |= tree != null;
    if (checked.coverage().containsKey(CheckName.HEADER)) {
      Linkage linkage = evidence.linkage(spec);
      linkage.files().forEach(stamps::add);
      linkage.unopened().stream()
          .filter(header -> Headers.isPlainName(header.name()))
          .flatMap(
              header ->
                  Stream.ofNullable(tree)
                      .map(root -> root.resolve("include/uapi/" + header.name())))
          .forEach(stamps::add);
    }
    if (checked.coverage().containsKey(CheckName.CODE)) {
      evidence.sourceTree(spec.file()).paths().forEach(stamps::add);
    }
  }

  /**
   * Returns whether a C file or the base may have changed. Unless it is urgent, it says no between
   * looks.
   */
  boolean isOutdated(boolean urgent) {
    // Only a new walk over a kernel tree finds a file that has started to use netlink.
    return (urgent && usesTree)
        || filePace.ask(urgent, () -> stamps.haveChanged() || !moduleFiles.equals(moduleFiles()))
        || gitPace.ask(urgent, () -> !start.id().equals(start().id()));
  }

  /** Returns whether it has piled up so many answers that a new instance should take over. */
  boolean isWorn() {
    return checks >= MOST_CHECKS;
  }

  @Override
  public void close() {
    checker.close();
  }
}
