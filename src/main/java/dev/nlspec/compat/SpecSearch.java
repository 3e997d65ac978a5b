package dev.nlspec.compat;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.yaml.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the specs on the two sides of one repository, and pairs them. */
final class SpecSearch {
  private final Comparison sides;
  private final Git git;

  SpecSearch(Comparison sides) {
    this.sides = sides;
    this.git = sides.git;
  }

  /**
   * Takes every spec that differs, or whose schema does, below some paths or, with none, anywhere.
   */
  List<SpecPair> changed(List<Path> below) {
    List<String> roots = below.stream().map(git::relative).toList();
    Set<String> differing = new LinkedHashSet<>(sides.difference().yaml());
    Set<String> underNewSchema =
        differing.stream()
            .filter(path -> SpecPaths.isSchema(Path.of(path)))
            .map(Git::folderOf)
            .distinct()
            .flatMap(folder -> specsBelow(folder).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> paths = new LinkedHashSet<>(differing);
    paths.addAll(underNewSchema);
    paths.removeIf(
        path -> !roots.isEmpty() && roots.stream().noneMatch(root -> isBelow(path, root)));
    differing.removeAll(paths);
    paths.addAll(linksTo(differing, below));
    return pairs(List.copyOf(paths)).stream()
        .filter(
            pair ->
                !pair.isUnchanged() || underNewSchema.contains(git.relative(pair.subject().file())))
        .toList();
  }

  private static boolean isBelow(String path, String root) {
    return root.isEmpty() || (path + "/").startsWith(root + "/");
  }

  /** Returns the links among some files and in some folders that lead to one of the targets. */
  private List<String> linksTo(Set<String> targets, List<Path> places) {
    return targets.isEmpty()
        ? List.of()
        : places.stream()
            .flatMap(
                place -> Files.isDirectory(place) ? SpecPaths.in(place).stream() : Stream.of(place))
            .filter(
                file ->
                    Files.isSymbolicLink(file)
                        && targets.stream().anyMatch(target -> leadsTo(file, target)))
            .map(git::relative)
            .toList();
  }

  private boolean leadsTo(Path link, String target) {
    try {
      return link.toRealPath().equals(git.top().resolve(target));
    } catch (IOException e) {
      // The link dangles, so the change may have removed its target.
      return !sides.disk.isOnDisk(target);
    }
  }

  /** Pairs the specs among some files, whether they have changed or not. */
  List<SpecPair> pairs(List<String> paths) {
    List<Spec> before = load(sides.old, paths).stream().filter(Spec::looksLikeSpec).toList();
    List<Spec> after = load(sides.now, paths);
    if (sides.now instanceof StoredSide stored && stored.isIndex() && after.size() < paths.size()) {
      paths.forEach(path -> requireTarget(stored, path));
    }
    return SpecPair.of(
        before,
        after.stream()
            .filter(
                spec ->
                    spec.looksLikeSpec()
                        || before.stream().anyMatch(was -> was.file().equals(spec.file())))
            .toList());
  }

  private void requireTarget(StoredSide index, String path) {
    if (index.entry(path).filter(GitEntry::isLink).isPresent()
        && index.contents(List.of(path)).get(0).isEmpty()
        && sides.disk.isOnDisk(path)
        && Spec.load(git.file(path)).looksLikeSpec()) {
      throw new Failure(
          git.file(path) + ": a link to a spec that is not staged; 'git add' its target");
    }
  }

  /** Fails for a path that neither the disk nor a side has. */
  void requireKnown(Path path) {
    String root = git.relative(path);
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        && Stream.of(sides.old, sides.now)
            .noneMatch(
                side -> side.yamlIn(List.of()).stream().anyMatch(file -> isBelow(file, root)))) {
      throw new Failure(path + ": no such file or folder, here or in " + sides.label);
    }
  }

  /** Returns the YAML files one folder down, which take their schemas from a folder. */
  private List<String> specsBelow(String folder) {
    return sides.old.yamlIn(List.of()).stream()
        .filter(path -> path.contains("/") && Git.folderOf(Git.folderOf(path)).equals(folder))
        .toList();
  }

  /**
   * Takes files and folders. A spec that has left one of the folders, or a file that has gone,
   * counts as removed.
   */
  List<SpecPair> named(List<Path> paths) {
    Set<String> folders = new LinkedHashSet<>();
    Set<String> named = new HashSet<>();
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      String relative = git.relative(path);
      named.add(relative);
      boolean isFolder = Files.exists(path) ? Files.isDirectory(path) : !GitSide.isYaml(relative);
      folders.add(isFolder ? relative : Git.folderOf(relative));
      files.addAll(
          Files.isDirectory(path)
              ? SpecPaths.in(path)
              : Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? List.of(path) : List.of());
    }
    Predicate<String> isNamed = path -> named.contains(path) || named.contains(Git.folderOf(path));
    List<String> old = sides.old.yamlIn(folders).stream().filter(isNamed).toList();
    List<Spec> before = load(sides.old, old);
    List<Spec> after = new ArrayList<>();
    List<String> stored = sides.now.yamlIn(folders).stream().filter(isNamed).toList();
    if (sides.now instanceof WorkTree disk) {
      after.addAll(Parallel.map(files.stream().distinct().toList(), Spec::load));
      after.addAll(
          load(
              disk,
              Stream.concat(old.stream(), stored.stream())
                  .distinct()
                  .filter(disk::isLeftOut)
                  .toList()));
    } else {
      after.addAll(load(sides.now, stored));
    }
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
    List<String> vanished =
        sides.old.yamlIn(List.of()).stream()
            .filter(
                path ->
                    folders.contains(Git.folderOf(path))
                        || names.contains(Spelling.fold(Git.nameOf(path))))
            .filter(
                path -> !known.contains(git.file(path)) && !sides.now.view().has(git.file(path)))
            .toList();
    List<Spec> candidates =
        Stream.concat(
                before.stream(), load(sides.old, vanished).stream().filter(Spec::looksLikeSpec))
            .toList();
    return SpecPair.of(candidates, after).stream()
        .filter(pair -> pair.now() != null || known.contains(pair.subject().file()))
        .toList();
  }

  /** Loads those of some files that a side has. */
  private List<Spec> load(GitSide side, List<String> paths) {
    List<Optional<byte[]>> contents = side.contents(paths);
    return Parallel.map(
        IntStream.range(0, paths.size()).filter(i -> contents.get(i).isPresent()).boxed().toList(),
        i -> {
          Path file = git.file(paths.get(i));
          String name = side.equals(sides.old) ? sides.label + ":" + paths.get(i) : file.toString();
          return Spec.of(file, Document.load(name, contents.get(i).orElseThrow()));
        });
  }
}
