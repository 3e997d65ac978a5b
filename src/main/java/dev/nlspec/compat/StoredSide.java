package dev.nlspec.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.FileView;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Once;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of a revision or of the index. One instance serves all threads. */
final class StoredSide implements GitSide {
  private static final int MAX_LINKS = 40;

  private static final int PATHS_PER_COMMAND = 500;

  private final Git git;
  private final @Nullable String id;
  private final Map<String, Optional<GitEntry>> known = new ConcurrentHashMap<>();
  private final Once<String, Optional<byte[]>> viewed = new Once<>();
  private @Nullable Map<String, GitEntry> allYaml;

  private StoredSide(Git git, @Nullable String id) {
    this.git = git;
    this.id = id;
  }

  static StoredSide index(Git git) {
    return new StoredSide(git, null);
  }

  static StoredSide revision(Git git, String id) {
    return new StoredSide(git, id);
  }

  boolean isIndex() {
    return id == null;
  }

  /** Returns the id of a revision's commit or tree. */
  String id() {
    return requireNonNull(id);
  }

  /** Takes note of an entry that a diff has shown, which saves asking git for it. */
  void learn(GitEntry entry) {
    known.putIfAbsent(entry.path(), Optional.of(entry));
  }

  Optional<GitEntry> entry(String path) {
    lookUp(List.of(path));
    return requireNonNull(known.get(path));
  }

  private void lookUp(List<String> paths) {
    List<String> open = new ArrayList<>();
    for (String path : paths) {
      if (known.containsKey(path)) {
        continue;
      }
      if (isIndex() && path.endsWith(".yaml")) {
        // Git reads the whole index for each question, and schemas and configuration take many.
        known.put(path, Optional.ofNullable(allYaml().get(path)));
      } else {
        open.add(path);
      }
    }
    for (int from = 0; from < open.size(); from += PATHS_PER_COMMAND) {
      List<String> some = open.subList(from, Math.min(open.size(), from + PATHS_PER_COMMAND));
      list(some.stream().map(path -> ":(literal)" + path).toList()).forEach(this::learn);
      some.forEach(path -> known.putIfAbsent(path, Optional.empty()));
    }
  }

  private Stream<GitEntry> list(List<String> patterns) {
    return isIndex()
        ? git.records(List.of("ls-files", "-z", "-t", "--stage"), patterns).stream()
            .map(GitEntry::inIndex)
        : git
            .records(
                patterns.isEmpty()
                    ? List.of("ls-tree", "-z", "-r", id())
                    : List.of("ls-tree", "-z", id()),
                patterns)
            .stream()
            .map(GitEntry::inTree);
  }

  private synchronized Map<String, GitEntry> allYaml() {
    if (allYaml == null) {
      Map<String, GitEntry> entries = new LinkedHashMap<>();
      list(isIndex() ? List.of("*.yaml", "*.yml") : List.of())
          .filter(entry -> entry.path().endsWith(".yaml") || entry.path().endsWith(".yml"))
          .forEach(entry -> entries.put(entry.path(), entry));
      entries.values().forEach(this::learn);
      allYaml = entries;
    }
    return allYaml;
  }

  @Override
  public List<String> yamlIn(Collection<String> folders) {
    List<GitEntry> entries =
        (isIndex() || folders.isEmpty()
                ? allYaml().values().stream()
                    .filter(
                        entry -> folders.isEmpty() || folders.contains(Git.folderOf(entry.path())))
                : list(
                    folders.stream()
                        .map(folder -> "./" + (folder.isEmpty() ? "" : folder + "/"))
                        .toList()))
            .filter(entry -> entry.isFile() && GitSide.isYaml(entry.path()))
            .toList();
    entries.forEach(this::learn);
    return entries.stream().map(GitEntry::path).toList();
  }

  @Override
  public List<Optional<byte[]>> contents(List<String> paths) {
    return contents(paths, MAX_LINKS);
  }

  private List<Optional<byte[]>> contents(List<String> paths, int linksLeft) {
    lookUp(paths);
    List<Optional<GitEntry>> files = paths.stream().map(this::file).toList();
    Iterator<byte[]> read = git.read(files.stream().flatMap(Optional::stream).toList()).iterator();
    List<Optional<byte[]>> contents = new ArrayList<>();
    for (Optional<GitEntry> file : files) {
      contents.add(
          file.flatMap(
              entry ->
                  entry.isLink()
                      ? follow(entry, read.next(), linksLeft)
                      : Optional.of(read.next())));
    }
    return contents;
  }

  private Optional<GitEntry> file(String path) {
    Optional<GitEntry> entry = entry(path);
    if (entry.filter(GitEntry::unmerged).isPresent()) {
      throw new Failure(git.file(path) + ": unmerged; finish the merge first");
    }
    return entry.filter(GitEntry::isFile);
  }

  /** What lies outside the repository has no other version than the one on disk. */
  private Optional<byte[]> follow(GitEntry link, byte[] text, int linksLeft) {
    String name = new String(text, UTF_8);
    if (linksLeft == 0 || name.contains("\0")) {
      return Optional.empty();
    }
    Path target = git.top().resolve(link.path()).resolveSibling(name);
    if (Files.isDirectory(target)) {
      return Optional.empty();
    }
    return git.holds(target)
        ? contents(List.of(git.relative(target)), linksLeft - 1).get(0)
        : Files.isRegularFile(target)
            ? Optional.of(InputFiles.readWhole(target, MAX_MEBIBYTES))
            : Optional.empty();
  }

  @Override
  public FileView view() {
    return (file, limit) -> {
      String path = git.relative(file);
      Optional<byte[]> content = viewed.get(path, () -> contents(List.of(path)).get(0));
      // A schema may be a link to a file that git does not track.
      return content.isEmpty() && entry(path).filter(GitEntry::isLink).isPresent()
          ? FileView.DISK.read(file, limit)
          : content;
    };
  }
}
