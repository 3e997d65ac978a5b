package dev.nlspec.cli;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.compat.History;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.io.FileView;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a git revision to compare with, and of the specs that differ from it. */
final class GitOptions {
  /** The specs of a change, and the other files as each of its sides has them. */
  record Change(List<SpecPair> pairs, FileView before, FileView after) {}

  @Option(
      names = "--against",
      paramLabel = "GIT-REF",
      description =
          "Compare with this local revision, or given as 'REF...', with where HEAD has forked from"
              + " it.")
  @Nullable String revision;

  @Option(
      names = "--changed",
      description =
          "Take the specs that differ from the revision (default HEAD), wherever they are.")
  boolean changed;

  @Option(
      names = "--staged",
      description = "Like --changed, but check what is staged and not the work tree.")
  boolean staged;

  boolean isUsed() {
    return revision != null || changed || staged;
  }

  Change open(List<Path> paths, Terminal terminal) {
    // The change may have removed the whole folder.
    boolean search = changed || staged || (paths.isEmpty() && !SpecPaths.hasDefault());
    List<Path> where = search ? paths : SpecPaths.orDefault(paths);
    History history =
        new History(
            where.isEmpty() ? Path.of("") : where.get(0), requireNonNullElse(revision, "HEAD"));
    if (history.isAhead()) {
      terminal.say(
          "note: "
              + revision
              + " has commits that HEAD lacks, and they count as undone; '--against "
              + revision
              + "...' starts from the fork point");
    }
    return new Change(
        search ? history.changed(where, staged) : history.named(where),
        history.oldFiles(),
        staged ? history.stagedFiles() : FileView.DISK);
  }
}
