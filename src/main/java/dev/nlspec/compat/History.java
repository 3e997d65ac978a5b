package dev.nlspec.compat;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.FileView;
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
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the specs of the work tree, or of the index, with those of a git revision. */
public final class History {

  private final Git git;
  private final String revision;
  private final String tree;

  /** Opens the repository around a path. {@code REF...} means where HEAD has forked from REF. */
  public History(Path somewhere, String revision) {
    this.git = Git.around(somewhere);
    this.revision = revision;
    this.tree =
        git.tree(
            revision.endsWith("...")
                ? git.forkPoint(revision.substring(0, revision.length() - "...".length()))
                : revision);
  }

  /** Returns whether the revision has later work, which a comparison shows as undone. */
  public boolean isAhead() {
    return !revision.equals("HEAD") && git.isAhead(revision);
  }

  public FileView oldFiles() {
    return new GitView(git, tree);
  }

  public FileView stagedFiles() {
    return new GitView(git, null);
  }

  /**
   * Takes every spec that differs from the revision, or whose schema does, below some paths or,
   * with none, anywhere.
   */
  public List<SpecPair> changed(List<Path> below, boolean staged) {
    List<String> roots = below.stream().map(git::relative).toList();
    Set<String> paths = new LinkedHashSet<>(git.changed(tree, staged));
    below.forEach(this::requireKnown);
    Set<String> underNewSchema =
        paths.stream()
            .filter(path -> SpecPaths.isSchema(Path.of(path)))
            .map(History::folderOf)
            .distinct()
            .flatMap(folder -> specsBelow(folder).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    paths.addAll(underNewSchema);
    paths.removeIf(
        path ->
            !roots.isEmpty()
                && roots.stream()
                    .noneMatch(root -> root.isEmpty() || (path + "/").startsWith(root + "/")));
    List<Git.Blob> index = staged ? git.staged(paths) : List.of();
    Set<String> seen = new HashSet<>();
    for (Git.Blob blob : index) {
      if (!seen.add(blob.path())) {
        throw new Failure(git.file(blob.path()) + ": unmerged; finish the merge first");
      }
    }
    index.stream().filter(Git.Blob::isLink).forEach(link -> paths.remove(link.path()));
    if (paths.isEmpty()) {
      return List.of();
    }
    List<Git.Blob> old =
        git.yamlIn(tree, paths.stream().map(History::folderOf).distinct().toList()).stream()
            .filter(blob -> paths.contains(blob.path()))
            .toList();
    List<Spec> before = load(old, revision + ":").stream().filter(Spec::looksLikeSpec).toList();
    List<Spec> after =
        staged
            ? load(index.stream().filter(blob -> !blob.isLink()).toList(), "")
            : Parallel.map(
                paths.stream().map(git::file).filter(Files::exists).toList(), Spec::load);
    return SpecPair.of(
            before,
            after.stream()
                .filter(
                    spec ->
                        spec.looksLikeSpec()
                            || before.stream().anyMatch(was -> was.file().equals(spec.file())))
                .toList())
        .stream()
        .filter(
            pair ->
                !pair.isUnchanged() || underNewSchema.contains(git.relative(pair.subject().file())))
        .toList();
  }

  private void requireKnown(Path path) {
    String root = git.relative(path) + "/";
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        && git.yamlIn(tree, List.of()).stream()
            .noneMatch(blob -> (blob.path() + "/").startsWith(root))) {
      throw new Failure(path + ": no such file or folder, here or in " + revision);
    }
  }

  /** Returns the YAML files one folder down, which take their schemas from a folder. */
  private List<String> specsBelow(String folder) {
    return git.yamlIn(tree, List.of()).stream()
        .map(Git.Blob::path)
        .filter(path -> path.contains("/") && folderOf(folderOf(path)).equals(folder))
        .toList();
  }

  /**
   * Takes files and folders. A spec that has left one of the folders, or a file that has gone,
   * counts as removed.
   */
  public List<SpecPair> named(List<Path> paths) {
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
    paths.forEach(this::requireKnown);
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
            .map(spec -> Spelling.fold(String.valueOf(spec.file().getFileName())))
            .collect(Collectors.toSet());
    List<Git.Blob> vanished =
        git.yamlIn(tree, List.of()).stream()
            .filter(
                blob ->
                    folders.contains(folderOf(blob.path()))
                        || names.contains(
                            Spelling.fold(blob.path().substring(blob.path().lastIndexOf('/') + 1))))
            .filter(
                blob ->
                    !known.contains(git.file(blob.path())) && !Files.exists(git.file(blob.path())))
            .toList();
    List<Spec> candidates =
        Stream.concat(
                before.stream(),
                load(vanished, revision + ":").stream().filter(Spec::looksLikeSpec))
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
