package dev.nlspec.cli;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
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

  Selection select(Workspace workspace, List<Path> paths) {
    return Selection.since(workspace, paths, requireNonNullElse(revision, "HEAD"), changed, staged);
  }
}
