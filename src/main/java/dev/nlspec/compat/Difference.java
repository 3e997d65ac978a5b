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

  private final Git git;
  private final Set<String> paths = new TreeSet<>();

  /** The files that git has found touched without reading them, each with its old id. */
  private final Map<String, String> touched = new LinkedHashMap<>();

  private @Nullable List<String> code;

  Difference(Git git, StoredSide old, GitSide now) {
    this.git = git;
    // Unlike 'git diff', these commands do not refresh the index.
    List<String> command =
        new ArrayList<>(
            now instanceof StoredSide stored
                ? stored.isIndex()
                    ? List.of("diff-index", "--cached", old.id())
                    : List.of("diff-tree", "-r", old.id(), stored.id())
                : old.isIndex() ? List.of("diff-files") : List.of("diff-index", old.id()));
    command.addAll(1, List.of("-z", "--raw", "--no-abbrev", "--no-renames", "--ignore-submodules"));
    List<String> records = git.records(command, PATTERNS);
    for (int i = 0; i < records.size(); i += 2) {
      take(records.get(i).substring(1).split(" ", -1), records.get(i + 1), old, now);
    }
    if (now instanceof WorkTree disk) {
      paths.addAll(disk.untracked());
    }
  }

  /** Takes a record's words: the old and new mode, the old and new id, and the status. */
  private void take(String[] words, String path, StoredSide old, GitSide now) {
    paths.add(path);
    if (words[4].equals("U")) {
      return;
    }
    GitEntry before = new GitEntry(path, words[0], words[2]);
    if (!old.isIndex()) {
      old.learn(before);
    }
    if (now instanceof StoredSide stored) {
      stored.learn(new GitEntry(path, words[1], words[3]));
    } else if (before.isFile()
        && !before.isLink()
        && words[3].chars().allMatch(digit -> digit == '0')) {
      touched.put(path, before.id());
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
