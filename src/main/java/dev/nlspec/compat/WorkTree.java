package dev.nlspec.compat;

import dev.nlspec.io.FileView;
import dev.nlspec.io.InputFiles;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Files;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files on disk, and those that a sparse checkout leaves in the index. */
final class WorkTree implements GitSide {

  private final Git git;
  private final StoredSide index;
  private @Nullable List<String> untracked;

  WorkTree(Git git, StoredSide index) {
    this.git = git;
    this.index = index;
  }

  /** Returns the YAML and C files that git neither tracks nor ignores. */
  synchronized List<String> untracked() {
    if (untracked == null) {
      untracked =
          git.records(
              List.of("ls-files", "-z", "--others", "--exclude-standard"), Difference.PATTERNS);
    }
    return untracked;
  }

  boolean isOnDisk(String path) {
    return Files.isRegularFile(git.top().resolve(path));
  }

  /** Returns whether a file is missing only because the checkout is sparse. */
  boolean isLeftOut(String path) {
    return !isOnDisk(path)
        && (GitSide.isYaml(path) || git.maybeSparse())
        && index.entry(path).filter(GitEntry::skipped).isPresent();
  }

  @Override
  public List<Optional<byte[]>> contents(List<String> paths) {
    List<String> leftOut = paths.stream().filter(this::isLeftOut).toList();
    Map<String, Optional<byte[]>> stored = new HashMap<>();
    Iterator<Optional<byte[]>> read = index.contents(leftOut).iterator();
    leftOut.forEach(path -> stored.put(path, read.next()));
    return paths.stream()
        .map(
            path ->
                isOnDisk(path)
                    ? Optional.of(InputFiles.read(git.file(path), MAX_MEBIBYTES << 20))
                    : stored.getOrDefault(path, Optional.empty()))
        .toList();
  }

  @Override
  public List<String> yamlIn(Collection<String> folders) {
    Stream<String> onDisk =
        folders.isEmpty()
            ? untracked().stream().filter(GitSide::isYaml)
            : folders.stream()
                .map(git.top()::resolve)
                .filter(Files::isDirectory)
                .flatMap(folder -> SpecPaths.in(folder).stream())
                .map(git::relative);
    List<String> tracked =
        folders.isEmpty() || git.maybeSparse() ? index.yamlIn(folders) : List.of();
    return Stream.concat(onDisk, tracked.stream())
        .filter(path -> isOnDisk(path) || isLeftOut(path))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public FileView view() {
    return !git.maybeSparse()
        ? FileView.DISK
        : (file, limit) ->
            (isLeftOut(git.relative(file)) ? index.view() : FileView.DISK).read(file, limit);
  }
}
