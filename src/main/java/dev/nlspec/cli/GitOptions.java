package dev.nlspec.cli;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.compat.History;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a git revision to compare with, and of the specs that differ from it. */
final class GitOptions {
  @Option(
      names = "--against",
      paramLabel = "GIT-REF",
      description = "Compare with this local revision; only what has changed since counts.")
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

  List<SpecPair> pairs(List<Path> paths) {
    String base = requireNonNullElse(revision, "HEAD");
    return changed || staged
        ? History.changed(paths, base, staged)
        : History.of(SpecPaths.orDefault(paths), base);
  }
}
