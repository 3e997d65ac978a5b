package dev.nlspec.compat;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.yaml.Document;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the specs of the work tree, or of the index, with those of a git revision. */
public final class History {
  private final Git git;
  private final String revision;
  private final String tree;

  private History(Path somewhere, String revision) {
    this.git = Git.around(somewhere);
    this.revision = revision;
    this.tree = git.tree(revision);
  }

  /**
   * Takes files and folders. A spec that has left one of the folders, or a file that has gone,
   * counts as removed.
   */
  public static List<SpecPair> of(List<Path> paths, String revision) {
    return new History(paths.get(0), revision).named(paths);
  }

  /** Takes every spec that differs from the revision, below some paths or, with none, anywhere. */
  public static List<SpecPair> changed(List<Path> below, String revision, boolean staged) {
    return new History(below.isEmpty() ? Path.of("") : below.get(0), revision)
        .changed(below, staged);
  }

  private List<SpecPair> changed(List<Path> below, boolean staged) {
    List<String> roots = below.stream().map(git::relative).toList();
    Set<String> paths = new LinkedHashSet<>(git.changed(tree, staged));
    paths.removeIf(
        path ->
            !roots.isEmpty()
                && roots.stream()
                    .noneMatch(root -> root.isEmpty() || (path + "/").startsWith(root + "/")));
    if (paths.isEmpty()) {
      return List.of();
    }
    List<Git.Blob> old =
        git.yamlIn(tree, paths.stream().map(History::folderOf).distinct().toList()).stream()
            .filter(blob -> paths.contains(blob.path()))
            .toList();
    List<Spec> before = load(old, revision + ":").stream().filter(Spec::looksMeant).toList();
    List<Spec> after =
        staged
            ? load(git.staged(paths), "")
            : Parallel.map(
                paths.stream().map(git::file).filter(Files::exists).toList(), Spec::load);
    return SpecPair.of(
        before,
        after.stream()
            .filter(
                spec ->
                    spec.looksMeant()
                        || before.stream().anyMatch(was -> was.file().equals(spec.file())))
            .toList());
  }

  private List<SpecPair> named(List<Path> paths) {
    Set<String> folders = new LinkedHashSet<>();
    Set<String> named = new HashSet<>();
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      String relative = git.relative(path);
      named.add(relative);
      boolean isFolder =
          Files.exists(path)
              ? Files.isDirectory(path)
              : !SpecPaths.isSpecName(String.valueOf(path.getFileName()));
      folders.add(isFolder ? relative : folderOf(relative));
      files.addAll(
          Files.isDirectory(path)
              ? SpecPaths.in(path)
              : Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? List.of(path) : List.of());
    }
    List<Git.Blob> nearby = git.yamlIn(tree, folders);
    for (Path path : paths) {
      String relative = git.relative(path);
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)
          && nearby.stream()
              .noneMatch(
                  blob -> blob.path().equals(relative) || folderOf(blob.path()).equals(relative))) {
        throw new Failure(path + ": no such file or folder, here or in " + revision);
      }
    }
    List<Spec> before =
        load(
            nearby.stream()
                .filter(
                    blob -> named.contains(blob.path()) || named.contains(folderOf(blob.path())))
                .toList(),
            revision + ":");
    List<Spec> after = Parallel.map(files.stream().distinct().toList(), Spec::load);
    List<SpecPair> pairs = SpecPair.of(before, after);
    return pairs.stream().allMatch(pair -> pair.old() != null)
        ? pairs
        : withMoved(before, after, folders);
  }

  /** A spec that seems new may have been renamed in its folder, or moved from another. */
  private List<SpecPair> withMoved(List<Spec> before, List<Spec> after, Set<String> folders) {
    Set<Path> known = before.stream().map(Spec::file).collect(Collectors.toSet());
    Set<String> names =
        after.stream()
            .map(spec -> Pairing.fold(String.valueOf(spec.file().getFileName())))
            .collect(Collectors.toSet());
    List<Git.Blob> vanished =
        git.yamlIn(tree, List.of()).stream()
            .filter(
                blob ->
                    folders.contains(folderOf(blob.path()))
                        || names.contains(
                            Pairing.fold(blob.path().substring(blob.path().lastIndexOf('/') + 1))))
            .filter(
                blob ->
                    !known.contains(git.file(blob.path())) && !Files.exists(git.file(blob.path())))
            .toList();
    List<Spec> candidates =
        Stream.concat(
                before.stream(), load(vanished, revision + ":").stream().filter(Spec::looksMeant))
            .toList();
    return SpecPair.of(candidates, after).stream()
        .filter(pair -> pair.now() != null || known.contains(pair.subject().file()))
        .toList();
  }

  private List<Spec> load(List<Git.Blob> blobs, String label) {
    List<byte[]> contents = git.read(blobs);
    return Parallel.map(
        IntStream.range(0, blobs.size()).boxed().toList(),
        i -> {
          Path file = git.file(blobs.get(i).path());
          return Spec.of(
              file,
              Document.load(
                  label.isEmpty() ? file.toString() : label + blobs.get(i).path(),
                  contents.get(i)));
        });
  }

  private static String folderOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
