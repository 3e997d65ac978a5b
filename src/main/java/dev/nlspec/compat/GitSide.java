package dev.nlspec.compat;

import dev.nlspec.io.FileView;
import dev.nlspec.model.SpecPaths;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * One version of a repository's files: a revision, the index or the work tree. Paths start at its
 * top.
 */
sealed interface GitSide permits StoredSide, WorkTree {
  /** The largest file that is read from disk. */
  int MAX_MEBIBYTES = 64;

  /** Returns the content of files, in their order, with links followed. */
  List<Optional<byte[]>> contents(List<String> paths);

  /** Returns the YAML files directly in some folders, or with none given, all. */
  List<String> yamlIn(Collection<String> folders);

  /** Returns a view of the files that the repository holds. */
  FileView view();

  static boolean isYaml(String path) {
    return SpecPaths.isSpecName(Git.nameOf(path));
  }
}
