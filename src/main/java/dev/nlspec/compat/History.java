package dev.nlspec.compat;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.FileView;
import dev.nlspec.io.Overlay;
import dev.nlspec.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change in git, from a revision to the work tree, the index or another revision. Its paths may
 * lie in several repositories, and are named as from the current folder.
 */
public final class History {
  /**
   * One parent of an unfinished merge. Internal.
   *
   * @param change from it to the result of the merge
   * @param brought what each other parent has changed since it parted from this one
   */
  public record Parent(History change, List<History> brought) {}

  private final List<Git> repositories;
  private final Range range;

  /** The first is that of the outermost repository. */
  private final List<Comparison> comparisons = new ArrayList<>();

  /** Opens the repository around a path. {@code REF...} means where HEAD has forked from REF. */
  public History(Path somewhere, String revision) {
    this(around(List.of(somewhere)), git -> Range.of(git, revision, false));
  }

  private History(List<Git> repositories, Function<Git, Range> rangeIn) {
    this.repositories = repositories;
    this.range = rangeIn.apply(repositories.get(0));
    comparisons.add(new Comparison(repositories.get(0), range));
    for (Git git : repositories.subList(1, repositories.size())) {
      Optional<Range> recorded =
          comparisons.stream().flatMap(outer -> outer.rangeOf(git).stream()).findFirst();
      comparisons.add(new Comparison(git, recorded.orElseGet(() -> rangeIn.apply(git))));
    }
  }

  /**
   * Opens the repositories around some paths, or with none, around the current folder.
   *
   * @param revisions {@code A}, {@code A...}, {@code A..B} or {@code A...B}
   * @param staged whether the new side is the index
   */
  public static History of(List<Path> paths, String revisions, boolean staged) {
    return new History(around(paths), git -> Range.of(git, revisions, staged));
  }

  /**
   * Like {@link #of}, from the fork point with {@code nlspec.base} or else the configured base, or
   * from HEAD.
   */
  public static History sinceBase(
      List<Path> paths, Supplier<Optional<Scalar>> base, boolean staged) {
    return new History(around(paths), git -> Range.sinceBase(git, base, staged));
  }

  /** Returns whether a text names two revisions, so that the work tree plays no part. */
  public static boolean isRange(String revisions) {
    return Range.hasTwoEnds(revisions);
  }

  /** Returns {@code A...B} with the base in place of A, if there is one that lacks B. */
  public static String preferringBase(
      List<Path> paths, String revisions, Supplier<Optional<Scalar>> base) {
    return Range.preferringBase(around(paths).get(0), revisions, base);
  }

  private static List<Git> around(List<Path> paths) {
    List<Git> found = new ArrayList<>();
    for (Path path : paths.isEmpty() ? List.of(Path.of("")) : paths) {
      if (found.stream().noneMatch(git -> git.holds(path))) {
        found.add(Git.around(path));
      }
    }
    found.sort(Comparator.comparingInt(git -> git.top().getNameCount()));
    return found;
  }

  /** Returns the top of the work tree; of several, the outermost. */
  public Path top() {
    return repositories.get(0).top();
  }

  /** Returns the id of the old side. Internal. */
  public String start() {
    return range.from();
  }

  /** Returns whether the revision has later work, which a comparison shows as undone. */
  public boolean isAhead() {
    return range.warning() != null;
  }

  /** Returns what the user should know about the choice of revisions, or null. */
  public @Nullable String warning() {
    return range.warning();
  }

  public FileView oldFiles() {
    return view(sides -> sides.old);
  }

  public FileView stagedFiles() {
    return view(sides -> sides.index);
  }

  public FileView newFiles() {
    return view(sides -> sides.now);
  }

  /** Files outside the repositories are read from disk. */
  private FileView view(Function<Comparison, GitSide> side) {
    return comparisons.stream().allMatch(sides -> side.apply(sides).view().equals(FileView.DISK))
        ? FileView.DISK
        : (file, limit) ->
            holderOf(file)
                .map(sides -> side.apply(sides).view())
                .orElse(FileView.DISK)
                .read(file, limit);
  }

  private Optional<Comparison> holderOf(Path file) {
    return comparisons.stream().filter(sides -> sides.git.holds(file)).findFirst();
  }

  /** Returns the {@code .c} and {@code .h} files that differ between the sides. */
  public List<Path> changedCode() {
    return comparisons.stream()
        .flatMap(sides -> sides.difference().code().stream().map(sides.git::file))
        .toList();
  }

  /**
   * Returns the content of files on the old side, in their order; nothing for one that it lacks.
   */
  public List<Optional<byte[]>> oldContents(List<Path> files) {
    return contents(files, sides -> sides.old);
  }

  /** Like {@link #oldContents}, on the new side. */
  public List<Optional<byte[]>> newContents(List<Path> files) {
    return contents(files, sides -> sides.now);
  }

  private List<Optional<byte[]>> contents(List<Path> files, Function<Comparison, GitSide> side) {
    Map<Path, Optional<byte[]>> found = new HashMap<>();
    for (Comparison sides : comparisons) {
      List<Path> own = held(sides, files);
      Iterator<Optional<byte[]>> read =
          side.apply(sides).contents(own.stream().map(sides.git::relative).toList()).iterator();
      own.forEach(file -> found.put(file, read.next()));
    }
    return files.stream()
        .map(
            file ->
                found.computeIfAbsent(
                    file, outside -> FileView.DISK.read(outside, Integer.MAX_VALUE - 1)))
        .toList();
  }

  private static List<Path> held(Comparison sides, List<Path> paths) {
    return paths.stream().filter(sides.git::holds).toList();
  }

  /** Works out the C files in which the old side differs from the disk. */
  public Overlay oldOverlay() {
    return overlay(sides -> sides.old);
  }

  /** Works out the C files in which the new side differs from the disk. */
  public Overlay newOverlay() {
    return overlay(sides -> sides.now);
  }

  private Overlay overlay(Function<Comparison, GitSide> side) {
    Map<Path, Optional<byte[]>> files = new HashMap<>();
    comparisons.forEach(sides -> files.putAll(sides.overlay(side.apply(sides))));
    return files.isEmpty() ? Overlay.NONE : new Overlay(files);
  }

  /** Returns all YAML files of the new side. */
  public List<Path> yamlFiles() {
    return comparisons.stream()
        .flatMap(sides -> sides.now.yamlIn(List.of()).stream().map(sides.git::file))
        .toList();
  }

  /** Returns the YAML files that the new side has directly in a folder. */
  public List<Path> yamlFiles(Path folder) {
    return holderOf(folder).stream()
        .flatMap(
            sides ->
                sides.now.yamlIn(List.of(sides.git.relative(folder))).stream().map(sides.git::file))
        .toList();
  }

  /** Pairs the specs among some files, whether they have changed or not. */
  public List<SpecPair> pairs(List<Path> files) {
    return search(
        files,
        (sides, own) ->
            new SpecSearch(sides).pairs(own.stream().map(sides.git::relative).distinct().toList()));
  }

  /** Fails if one of some paths is neither on disk nor on a side. */
  public void requireKnown(List<Path> paths) {
    paths.forEach(
        path ->
            new SpecSearch(
                    holderOf(path)
                        .orElseThrow(
                            () -> new Failure(path + ": outside the repository at " + top())))
                .requireKnown(path));
  }

  /**
   * Takes every spec that differs, or whose schema does, below some paths or, with none, anywhere.
   */
  public List<SpecPair> changed(List<Path> below) {
    return below.isEmpty()
        ? new SpecSearch(comparisons.get(0)).changed(below)
        : search(below, (sides, own) -> new SpecSearch(sides).changed(own));
  }

  /**
   * Like {@link #changed(List)}, up to the index or the work tree.
   *
   * @deprecated {@link #of} takes the new side
   */
  @Deprecated
  public List<SpecPair> changed(List<Path> below, boolean staged) {
    requireKnown(below);
    return with(Range.between(range.label(), range.from(), range.to(), staged)).changed(below);
  }

  /**
   * Takes files and folders. A spec that has left one of the folders, or a file that has gone,
   * counts as removed.
   */
  public List<SpecPair> named(List<Path> paths) {
    requireKnown(paths);
    return search(paths, (sides, own) -> new SpecSearch(sides).named(own));
  }

  private List<SpecPair> search(
      List<Path> paths, BiFunction<Comparison, List<Path>, List<SpecPair>> search) {
    List<SpecPair> pairs = new ArrayList<>();
    for (Comparison sides : comparisons) {
      List<Path> own = held(sides, paths);
      if (!own.isEmpty()) {
        pairs.addAll(search.apply(sides, own));
      }
    }
    return pairs;
  }

  /**
   * Returns the parents of the merge that this change concludes, the old side first; else nothing.
   * From a fork point, the change is judged against that point alone.
   */
  public List<Parent> parents() {
    Git git = repositories.get(0);
    List<String> others =
        range.to() == null && (range.forked() || git.isHead(range.from()))
            ? git.merging()
            : List.of();
    if (others.isEmpty()) {
      return List.of();
    }
    if (range.forked()) {
      return List.of(new Parent(this, brought(range.from(), others)));
    }
    List<String> all = Stream.concat(Stream.of(range.from()), others.stream()).toList();
    return all.stream()
        .map(
            id ->
                new Parent(
                    git.isHead(id)
                        ? this
                        : with(Range.between("MERGE_HEAD", id, null, range.staged())),
                    brought(id, all)))
        .toList();
  }

  private List<History> brought(String parent, List<String> all) {
    Git git = repositories.get(0);
    return all.stream()
        .filter(other -> !other.equals(parent))
        .map(
            other ->
                with(
                    Range.between(
                        "merge base",
                        git.forkPoint(parent, List.of(other)).orElseGet(git::emptyTree),
                        other,
                        false)))
        .toList();
  }

  /**
   * Moves the ends in the outermost repository. Its submodules follow, and any other has no change.
   */
  private History with(Range ends) {
    return new History(
        repositories,
        git -> git.equals(repositories.get(0)) ? ends : Range.of(git, "HEAD..HEAD", false));
  }
}
