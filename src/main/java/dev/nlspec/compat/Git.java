package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Subprocess;
import dev.nlspec.model.SpecPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A git repository, read through the user's git. Nothing in it is changed. */
final class Git {
  /** A regular file in a revision or in the index, by its path from the top of the work tree. */
  record Blob(String path, String id) {}

  private final Path top;

  private Git(Path top) {
    this.top = top;
  }

  /** Opens the repository that holds a path, which need not exist. */
  static Git around(Path path) {
    // In a hook, git names the repository in the environment, relative to the current folder.
    Path folder = System.getenv("GIT_DIR") != null ? Path.of("") : existing(path);
    Subprocess top =
        Subprocess.run(List.of("git", "rev-parse", "--show-toplevel"), folder, new byte[0]);
    if (!top.succeeded()) {
      throw new Failure(
          path.toAbsolutePath().normalize()
              + ": not in a git work tree: "
              + top.err().lines().findFirst().orElse(""));
    }
    return new Git(Path.of(top.text().replaceFirst("\n\\z", "")));
  }

  private static Path existing(Path path) {
    Path folder = path.toAbsolutePath().normalize();
    while (!Files.isDirectory(folder)) {
      folder = requireNonNull(folder.getParent());
    }
    return folder;
  }

  /** Returns a path from the top of the work tree, with '/' between its steps. */
  String relative(Path path) {
    try {
      Path folder = existing(path);
      Path real = folder.toRealPath().resolve(folder.relativize(path.toAbsolutePath().normalize()));
      if (!real.startsWith(top)) {
        throw new Failure(path + ": outside the repository at " + top);
      }
      return top.relativize(real).toString().replace(File.separatorChar, '/');
    } catch (IOException e) {
      throw Failure.of("find", path, e);
    }
  }

  /** Returns a file of the work tree as the user would name it from the current folder. */
  Path file(String relative) {
    return Path.of("").toAbsolutePath().relativize(top.resolve(relative));
  }

  /** Returns the tree of a revision. Before the first commit, HEAD is the empty tree. */
  String tree(String revision) {
    Subprocess found =
        Subprocess.run(
            List.of(
                "git",
                "rev-parse",
                "--verify",
                "--quiet",
                "--end-of-options",
                revision + "^{tree}"),
            top,
            new byte[0]);
    if (!found.succeeded() && !revision.equals("HEAD")) {
      throw new Failure(
          quote(revision) + " is no revision of the repository at " + top + "; fetch it first");
    }
    return (found.succeeded() ? found : run("", "hash-object", "-t", "tree", "--stdin"))
        .text()
        .strip();
  }

  /** Returns the YAML files of a tree: those directly in some folders, or with none given, all. */
  List<Blob> yamlIn(String tree, Collection<String> folders) {
    List<String> command =
        new ArrayList<>(
            folders.isEmpty()
                ? List.of("ls-tree", "-z", "-r", tree)
                : List.of("ls-tree", "-z", tree, "--"));
    folders.forEach(folder -> command.add("./" + (folder.isEmpty() ? "" : folder + "/")));
    return blobs(run("", command.toArray(String[]::new)), 2);
  }

  List<Blob> staged(Collection<String> paths) {
    return paths.isEmpty()
        ? List.of()
        : blobs(
            run(
                "",
                Stream.concat(
                        Stream.of("--literal-pathspecs", "ls-files", "-z", "--stage", "--"),
                        paths.stream())
                    .toArray(String[]::new)),
            1);
  }

  private static List<Blob> blobs(Subprocess listing, int idColumn) {
    return Stream.of(listing.text().split("\0"))
        .filter(line -> line.startsWith("100"))
        .map(
            line ->
                new Blob(line.substring(line.indexOf('\t') + 1), line.split("[ \t]", 4)[idColumn]))
        .filter(blob -> isYaml(blob.path))
        .toList();
  }

  private static boolean isYaml(String path) {
    return SpecPaths.isSpecName(path.substring(path.lastIndexOf('/') + 1));
  }

  /** Returns the YAML files in which the work tree, or the index, differs from a tree. */
  List<String> changed(String tree, boolean staged) {
    // Unlike 'git diff', this does not refresh the index; a file that was only touched compares as
    // equal later.
    List<String> command =
        new ArrayList<>(List.of("diff-index", "-z", "--name-only", tree, "--", "*.yaml", "*.yml"));
    if (staged) {
      command.add(1, "--cached");
    }
    return Stream.of(run("", command.toArray(String[]::new)).text().split("\0"))
        .filter(Git::isYaml)
        .toList();
  }

  /** Returns the content of blobs, in their order. */
  List<byte[]> read(List<Blob> blobs) {
    byte[] all =
        blobs.isEmpty()
            ? new byte[0]
            : run(
                    blobs.stream().map(blob -> blob.id + "\n").collect(joining()),
                    "cat-file",
                    "--batch")
                .bytes();
    List<byte[]> contents = new ArrayList<>();
    int at = 0;
    for (Blob blob : blobs) {
      int start = at;
      while (all[at] != '\n') {
        at++;
      }
      String size = new String(all, start, at - start, UTF_8).replaceFirst(".* ", "");
      if (!size.matches("\\d{1,9}")) {
        throw new Failure(blob.path + ": git cannot read object " + blob.id);
      }
      contents.add(Arrays.copyOfRange(all, at + 1, at + 1 + Integer.parseInt(size)));
      at += Integer.parseInt(size) + 2;
    }
    return contents;
  }

  private Subprocess run(String input, String... arguments) {
    Subprocess result =
        Subprocess.run(
            Stream.concat(Stream.of("git"), Stream.of(arguments)).toList(),
            top,
            input.getBytes(UTF_8));
    if (!result.succeeded()) {
      throw new Failure("git failed in " + top + ": " + result.err().strip());
    }
    return result;
  }
}
