package dev.nlspec.io;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells the files that git ignores, such as the output of a build. Internal. */
public final class IgnoredFiles {
  private IgnoredFiles() {}

  /**
   * Returns the files of a tree that git does not ignore. Outside a repository, and where git
   * cannot be asked, that is all of them.
   */
  public static List<Path> drop(Path tree, List<Path> files) {
    Map<Path, List<Path>> byRepository = new HashMap<>();
    for (Path file : files) {
      GitProgram.topAround(file)
          .ifPresent(
              top -> byRepository.computeIfAbsent(top, absent -> new ArrayList<>()).add(file));
    }
    Set<Path> ignored = new HashSet<>();
    byRepository.forEach((top, own) -> ignored.addAll(ignoredIn(top, GitProgram.real(tree), own)));
    return files.stream().filter(file -> !ignored.contains(file)).toList();
  }

  private static List<Path> ignoredIn(Path top, Path tree, List<Path> files) {
    Function<Path, String> name = file -> "./" + top.relativize(GitProgram.real(file));
    // Ask about a made-up file too. If git ignores even that, it ignores the whole tree, which the
    // user has named all the same, so nothing is dropped.
    List<String> anyFile =
        top.startsWith(tree) ? List.of() : List.of(name.apply(tree.resolve("any.h")));
    String names =
        Stream.concat(anyFile.stream(), files.stream().map(name))
            .map(path -> path + "\0")
            .collect(joining());
    Subprocess answer;
    try {
      answer = GitProgram.in(top).run(names, List.of("check-ignore", "-z", "--stdin"));
    } catch (Failure e) {
      return List.of();
    }
    Set<String> ignored = new HashSet<>(List.of(answer.text().split("\0")));
    return !answer.succeeded() || anyFile.stream().anyMatch(ignored::contains)
        ? List.of()
        : files.stream().filter(file -> ignored.contains(name.apply(file))).toList();
  }
}
