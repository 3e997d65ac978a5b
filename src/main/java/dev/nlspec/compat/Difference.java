package dev.nlspec.compat;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The YAML and C files in which two sides of a repository differ, from one diff. */
final class Difference {
  static final List<String> PATTERNS = List.of("*.yaml", "*.yml", "*.c", "*.h");

  /** A record of {@code git diff --raw}. */
  private record Change(GitEntry before, GitEntry after, boolean isUnmerged) {
    /** Reads ":MODE MODE ID ID STATUS", in which the old side comes first. */
    static Change of(String record, String path) {
      String[] words = record.substring(1).split(" ", -1);
      return new Change(
          new GitEntry(path, words[0], words[2]),
          new GitEntry(path, words[1], words[3]),
          words[4].equals("U"));
    }

    /** Git gives an id of zeros for a file on disk that it has not read. */
    boolean isUnread() {
      return after.id().chars().allMatch(digit -> digit == '0');
    }
  }

  private final Git git;
  private final Set<String> paths = new TreeSet<>();

  /** The files whose content may be the same though their time has changed, with their old ids. */
  private final Map<String, String> touched = new LinkedHashMap<>();

  private @Nullable List<String> code;

  Difference(Git git, StoredSide old, GitSide now) {
    this.git = git;
    List<String> command = new ArrayList<>(command(old, now));
    command.addAll(1, List.of("-z", "--raw", "--no-abbrev", "--no-renames", "--ignore-submodules"));
    List<String> records = git.records(command, PATTERNS);
    for (int i = 0; i < records.size(); i += 2) {
      take(Change.of(records.get(i), records.get(i + 1)), old, now);
    }
    if (now instanceof WorkTree disk) {
      paths.addAll(disk.untracked());
    }
  }

  /** Unlike 'git diff', these commands do not refresh the index. */
  private static List<String> command(StoredSide old, GitSide now) {
    if (now instanceof StoredSide stored) {
      return stored.isIndex()
          ? List.of("diff-index", "--cached", old.id())
          : List.of("diff-tree", "-r", old.id(), stored.id());
    }
    return old.isIndex() ? List.of("diff-files") : List.of("diff-index", old.id());
  }

  private void take(Change change, StoredSide old, GitSide now) {
    GitEntry before = change.before();
    paths.add(before.path());
    if (change.isUnmerged()) {
      return;
    }
    if (!old.isIndex()) {
      old.learn(before);
    }
    if (now instanceof StoredSide stored) {
      stored.learn(change.after());
    } else if (before.isFile() && !before.isLink() && change.isUnread()) {
      touched.put(before.path(), before.id());
    }
  }

  /** Returns the YAML files, among which are those that were only touched. */
  List<String> yaml() {
    return paths.stream().filter(GitSide::isYaml).toList();
  }

  synchronized List<String> code() {
    if (code == null) {
      Set<String> same = onlyTouched();
      code = paths.stream().filter(path -> isCode(path) && !same.contains(path)).toList();
    }
    return code;
  }

  /** Returns the C files whose content is still that of the old side. */
  private Set<String> onlyTouched() {
    List<String> suspects =
        touched.keySet().stream()
            .filter(
                path ->
                    isCode(path)
                        && !path.contains("\n")
                        && Files.isRegularFile(git.top().resolve(path)))
            .toList();
    if (suspects.isEmpty()) {
      return Set.of();
    }
    String names = suspects.stream().map(path -> "./" + path + "\n").collect(joining());
    List<String> ids =
        git.run(names, List.of("hash-object", "--stdin-paths")).text().lines().toList();
    return IntStream.range(0, suspects.size())
        .filter(i -> ids.get(i).equals(touched.get(suspects.get(i))))
        .mapToObj(suspects::get)
        .collect(Collectors.toSet());
  }

  private static boolean isCode(String path) {
    return path.endsWith(".c") || path.endsWith(".h");
  }
}
