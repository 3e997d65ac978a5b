package dev.nlspec.engine;

import dev.nlspec.compat.History;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.io.FileView;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Scalar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The specs of a run, and the versions of the files that they are judged in. Internal.
 *
 * @param before the files of the old side; null if nothing is compared
 * @param warning what the user should know about the choice, or null
 * @param history the change in git that is judged, or null
 * @param scope where the specs were looked for
 */
public record Selection(
    List<Job> jobs,
    Workspace now,
    @Nullable Workspace before,
    @Nullable String warning,
    @Nullable History history,
    Scope scope) {
  /**
   * Where the specs of a run were looked for. Internal.
   *
   * @param byChange whether only the specs that the change affects were taken
   * @param paths the files and folders; for a change, none means anywhere
   */
  public record Scope(boolean byChange, List<Path> paths) {}

  /** Makes a selection in which git plays no part. */
  public Selection(
      List<Job> jobs, Workspace now, @Nullable Workspace before, @Nullable String warning) {
    this(jobs, now, before, warning, null, new Scope(false, List.of()));
  }

  /** Selects files and folders. */
  public static Selection of(Workspace workspace, List<Path> paths) {
    return of(workspace, paths, file -> workspace.load(file).spec());
  }

  /** Selects files and folders, which {@code reader} reads. */
  public static Selection of(Workspace workspace, List<Path> paths, Function<Path, Spec> reader) {
    return new Selection(
        SpecPaths.expand(paths).stream()
            .map(file -> new Job(file, () -> reader.apply(file), null))
            .toList(),
        workspace,
        null,
        null);
  }

  /** Selects one spec whose text comes from a view, and whose schemas and configuration do not. */
  public static Selection ofText(Workspace workspace, Path file, FileView text) {
    Spec spec = Spec.of(file, Document.load(file, text));
    return new Selection(List.of(new Job(file, () -> spec, null)), workspace, null, null);
  }

  /** Pairs the specs of two paths, each a file or a folder. */
  public static Selection between(Workspace workspace, Path old, Path now) {
    return new Selection(jobs(SpecPair.ofPaths(old, now)), workspace, workspace, null);
  }

  /**
   * Pairs specs with those of a git revision.
   *
   * @param revisions a revision or a range; null for the fork point from the base, or else HEAD
   * @param changed whether to take only the specs that differ from it, wherever they are
   * @param staged the same, for the index in place of the work tree
   */
  public static Selection since(
      Workspace workspace,
      List<Path> paths,
      @Nullable String revisions,
      boolean changed,
      boolean staged) {
    // The change may have removed the whole folder.
    boolean search =
        changed
            || staged
            || (revisions != null && History.isRange(revisions))
            || (paths.isEmpty() && !SpecPaths.hasDefault());
    List<Path> where = search ? paths : SpecPaths.orDefault(paths);
    History history =
        revisions != null
            ? History.of(where, revisions, staged)
            : History.sinceBase(where, () -> base(workspace, where), staged);
    history.requireKnown(where);
    return in(history, workspace, new Scope(search, where));
  }

  /** Selects the specs of a change. */
  static Selection in(History history, Workspace workspace, Scope scope) {
    return new Selection(
        jobs(scope.byChange ? history.changed(scope.paths) : history.named(scope.paths)),
        workspace.viewing(history.newFiles()),
        workspace.viewing(history.oldFiles()),
        history.warning(),
        history,
        scope);
  }

  /**
   * Returns the configured base. It decides which versions are compared, so it is read from disk,
   * from the configuration of the first path.
   */
  private static Optional<Scalar> base(Workspace workspace, List<Path> paths) {
    Path first =
        paths.isEmpty() && !SpecPaths.hasDefault()
            ? Path.of("")
            : SpecPaths.orDefault(paths).get(0);
    return Optional.ofNullable(
        workspace.project(Files.isDirectory(first) ? first.resolve("any.yaml") : first).base());
  }

  /** Returns {@code A...B} with the base in place of A, if there is one that lacks B. */
  public static String preferringBase(Workspace workspace, List<Path> paths, String revisions) {
    return History.preferringBase(paths, revisions, () -> base(workspace, paths));
  }

  private static List<Job> jobs(List<SpecPair> pairs) {
    return pairs.stream().map(Job::of).toList();
  }
}
