package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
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
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A git repository, read through the user's git. Nothing in it is changed. */
final class Git {
  /** A file in a revision or in the index, by its path from the top of the work tree. */
  record Blob(String path, String id, boolean isLink) {}

  private static final int MAX_MEBIBYTES = 4;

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

  boolean holds(Path path) {
    return real(path).startsWith(top);
  }

  /** Returns a path from the top of the work tree, with '/' between its steps. */
  String relative(Path path) {
    Path real = real(path);
    if (!real.startsWith(top)) {
      throw new Failure(path + ": outside the repository at " + top);
    }
    return top.relativize(real).toString().replace(File.separatorChar, '/');
  }

  private static Path real(Path path) {
    try {
      Path folder = existing(path);
      return folder.toRealPath().resolve(folder.relativize(path.toAbsolutePath().normalize()));
    } catch (IOException e) {
      throw Failure.of("find", path, e);
    }
  }

  /** Returns a file of the work tree as the user would name it from the current folder. */
  Path file(String relative) {
    return Path.of("").toAbsolutePath().relativize(top.resolve(relative));
  }

  /** Returns whether a revision has commits that HEAD lacks. */
  boolean isAhead(String revision) {
    return attempt("merge-base", "--is-ancestor", "--end-of-options", revision, "HEAD").status()
        == 1;
  }

  /** Returns the commit at which HEAD and a revision have parted. */
  String forkPoint(String revision) {
    Subprocess found = attempt("merge-base", "--end-of-options", revision, "HEAD");
    if (!found.succeeded()) {
      throw new Failure(
          quote(revision) + " is no revision that shares history with HEAD; fetch it first");
    }
    return found.text().strip();
  }

  /** Returns the content of a file of a tree, or with null for the tree, of the index. */
  Optional<byte[]> find(@Nullable String tree, String path) {

    List<Blob> nearby =
        tree == null
            ? staged(List.of(path))
            : blobs(run("", "--literal-pathspecs", "ls-tree", "-z", tree, "--", path), 2);
    return nearby.stream()
        .filter(blob -> blob.path.equals(path))
        .findFirst()
        .map(
            blob ->
                blob.isLink
                    ? InputFiles.readWhole(top.resolve(path), MAX_MEBIBYTES)
                    : read(List.of(blob)).get(0));
  }

  /** Returns the tree of a revision. Before the first commit, HEAD is the empty tree. */
  String tree(String revision) {
    Subprocess found =
        attempt("rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{tree}");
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
    // Given its path and not its id, git follows a link.
    return blobs(run("", command.toArray(String[]::new)), 2).stream()
        .filter(blob -> isYaml(blob.path) && !(blob.isLink && blob.path.contains("\n")))
        .map(blob -> blob.isLink ? new Blob(blob.path, tree + ":" + blob.path, true) : blob)
        .toList();
  }

  /** Returns files of the index, in which a link cannot be followed. */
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
        .filter(line -> line.startsWith("100") || line.startsWith("120"))
        .map(
            line ->
                new Blob(
                    line.substring(line.indexOf('\t') + 1),
                    line.split("[ \t]", 4)[idColumn],
                    line.startsWith("120")))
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
    String untracked =
        staged
            ? ""
            : run("", "ls-files", "-z", "--others", "--exclude-standard", "--", "*.yaml", "*.yml")
                .text();
    return Stream.of((run("", command.toArray(String[]::new)).text() + untracked).split("\0"))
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
                    "--batch",
                    "--follow-symlinks")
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

  private Subprocess attempt(String... arguments) {
    return start("", arguments);
  }

  private Subprocess start(String input, String... arguments) {
    return Subprocess.run(
        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList(), top, input.getBytes(UTF_8));
  }

  private Subprocess run(String input, String... arguments) {
    Subprocess result = start(input, arguments);
    if (!result.succeeded()) {
      throw new Failure("git failed in " + top + ": " + result.err().strip());
    }
    return result;
  }
}
