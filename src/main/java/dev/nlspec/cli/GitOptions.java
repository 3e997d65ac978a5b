package dev.nlspec.cli;

import dev.nlspec.compat.History;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a git revision to compare with, and of the specs that differ from it. */
final class GitOptions {
  @Option(
      names = "--against",
      paramLabel = "GIT-REF",
      description =
          "Compare with this local revision, or given as 'REF...', with where HEAD has forked from"
              + " it. 'A..B' and 'A...B' compare two revisions.")
  @Nullable String revision;

  @Option(
      names = "--changed",
      description =
          "Take the specs that differ from the revision, wherever they are. The default is the fork"
              + " point from the configured base, or else HEAD.")
  boolean changed;

  @Option(
      names = "--staged",
      description = "Like --changed, but check what is staged and not the work tree.")
  boolean staged;

  @Option(
      names = "--prefer-base",
      description = "With --against A...B: the configured base, if any, takes the place of A.")
  boolean preferBase;

  /** Refuses an option that writes, if what is checked is not the work tree. */
  void requireWorkTree(String option) {
    if (staged || isRange()) {
      throw new Failure(
          option
              + " writes to the work tree, so it cannot go with "
              + (staged ? "--staged" : "a range"));
    }
  }

  boolean isUsed() {
    return revision != null || changed || staged || preferBase;
  }

  boolean isRange() {
    return revision != null && History.isRange(revision);
  }

  Selection select(Workspace workspace, List<Path> paths) {
    String revisions =
        preferBase
            ? Selection.preferringBase(workspace, paths, revision == null ? "" : revision)
            : revision;
    return Selection.since(workspace, paths, revisions, changed, staged);
  }
}
