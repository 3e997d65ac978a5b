package dev.nlspec.engine;

import dev.nlspec.compat.History;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The specs of a run, and the versions of the files that they are judged in. Internal.
 *
 * @param before the files of the old side; null if nothing is compared
 * @param warning what the user should know about the choice, or null
 */
public record Selection(
    List<Job> jobs, Workspace now, @Nullable Workspace before, @Nullable String warning) {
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

  /** Pairs the specs of two paths, each a file or a folder. */
  public static Selection between(Workspace workspace, Path old, Path now) {
    return new Selection(jobs(SpecPair.ofPaths(old, now)), workspace, workspace, null);
  }

  /**
   * Pairs specs with those of a git revision.
   *
   * @param changed whether to take only the specs that differ from it, wherever they are
   * @param staged the same, for the index in place of the work tree
   */
  public static Selection since(
      Workspace workspace, List<Path> paths, String revision, boolean changed, boolean staged) {
    // The change may have removed the whole folder.
    boolean search = changed || staged || (paths.isEmpty() && !SpecPaths.hasDefault());
    List<Path> where = search ? paths : SpecPaths.orDefault(paths);
    History history = new History(where.isEmpty() ? Path.of("") : where.get(0), revision);
    return new Selection(
        jobs(search ? history.changed(where, staged) : history.named(where)),
        staged ? workspace.viewing(history.stagedFiles()) : workspace,
        workspace.viewing(history.oldFiles()),
        history.isAhead()
            ? revision
                + " has commits that HEAD lacks, and they count as undone; '--against "
                + revision
                + "...' starts from the fork point"
            : null);
  }

  private static List<Job> jobs(List<SpecPair> pairs) {
    return pairs.stream().map(Job::of).toList();
  }
}
