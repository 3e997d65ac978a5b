package dev.nlspec.compat;

import dev.nlspec.io.Once;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Two sides of one repository. One instance serves all threads. */
final class Comparison {
  final Git git;
  final StoredSide old;
  final GitSide now;
  final StoredSide index;
  final WorkTree disk;

  /** What the user calls the old side. */
  final String label;

  private final Once<List<GitSide>, Difference> differences = new Once<>();

  Comparison(Git git, Range range) {
    this.git = git;
    this.label = range.label();
    this.index = StoredSide.index(git);
    this.disk = new WorkTree(git, index);
    this.old = StoredSide.revision(git, range.from());
    String to = range.to();
    this.now = to != null ? StoredSide.revision(git, to) : range.staged() ? index : disk;
  }

  Difference difference() {
    return difference(old, now);
  }

  private Difference difference(StoredSide from, GitSide to) {
    return differences.get(List.of(from, to), () -> new Difference(git, from, to));
  }

  /** Returns the C files in which one of the sides differs from the disk. */
  Map<Path, Optional<byte[]>> overlay(GitSide side) {
    Set<String> paths = new TreeSet<>();
    if (side instanceof StoredSide stored) {
      paths.addAll(difference(stored, disk).code());
    }
    difference().code().stream().filter(path -> !disk.isOnDisk(path)).forEach(paths::add);
    Iterator<Optional<byte[]>> contents = side.contents(List.copyOf(paths)).iterator();
    Map<Path, Optional<byte[]>> files = new HashMap<>();
    paths.forEach(path -> files.put(git.top().resolve(path), contents.next()));
    return files;
  }

  /** Returns the commits that the two sides record for a submodule, if that is what it is. */
  Optional<Range> rangeOf(Git inner) {
    if (!inner.top().startsWith(git.top())) {
      return Optional.empty();
    }
    String path = git.relative(inner.top());
    Optional<GitEntry> before = old.entry(path).filter(GitEntry::isSubmodule);
    Optional<GitEntry> after =
        (now instanceof StoredSide stored ? stored : index)
            .entry(path)
            .filter(GitEntry::isSubmodule);
    if (before.isEmpty() && after.isEmpty()) {
      return Optional.empty();
    }
    Function<Optional<GitEntry>, String> commit =
        entry -> entry.map(link -> inner.id(link.id())).orElseGet(inner::emptyTree);
    return Optional.of(
        Range.between(
            label,
            commit.apply(before),
            now instanceof WorkTree ? null : commit.apply(after),
            false));
  }
}
