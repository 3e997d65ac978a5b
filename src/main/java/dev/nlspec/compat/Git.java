package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.GitProgram;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Subprocess;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A git repository, read through the user's git. Nothing in it is changed. */
final class Git {
  /** The status by which git answers a question with "no"; a higher one is an error. */
  private static final int NO = 1;

  private final GitProgram program;
  private final Path top;
  private final Path store;
  private final @Nullable String head;

  private Git(GitProgram program, Path store, @Nullable String head) {
    this.program = program;
    this.top = program.folder();
    this.store = store;
    this.head = head;
  }

  /** Opens the repository that holds a path, which need not exist. */
  static Git around(Path path) {
    GitProgram program = GitProgram.in(GitProgram.existing(path));
    Subprocess found =
        program.run(
            "",
            List.of(
                "rev-parse",
                "--absolute-git-dir",
                "--show-toplevel",
                "--verify",
                "--quiet",
                "HEAD"));
    // A "no" says only that HEAD names no commit.
    Matcher lines =
        Pattern.compile("(?s)(.+?)\n((?:[A-Za-z]:)?/.*?)\n(?:(\\p{XDigit}+)\n)?")
            .matcher(found.text());
    if (found.status() > NO || !lines.matches()) {
      throw new Failure(
          path.toAbsolutePath().normalize()
              + ": not in a git work tree: "
              + found.err().lines().findFirst().orElse(""));
    }
    return new Git(
        new GitProgram(Path.of(lines.group(2)), program.inherits()),
        Path.of(lines.group(1)),
        lines.group(3));
  }

  Path top() {
    return top;
  }

  /** Returns whether a path is in this work tree, and not in another repository within it. */
  boolean holds(Path path) {
    return GitProgram.real(path).startsWith(top)
        && GitProgram.topAround(path)
            .filter(inner -> inner.startsWith(top) && !inner.equals(top))
            .isEmpty();
  }

  /** Returns a path from the top of the work tree, with '/' between its steps. */
  String relative(Path path) {
    Path real = GitProgram.real(path);
    if (!real.startsWith(top)) {
      throw new Failure(path + ": outside the repository at " + top);
    }
    return top.relativize(real).toString().replace(File.separatorChar, '/');
  }

  /** Returns a file of the work tree as the user would name it from the current folder. */
  Path file(String relative) {
    return Path.of("").toAbsolutePath().relativize(top.resolve(relative));
  }

  static String folderOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns whether this is, or once was, a sparse checkout. */
  boolean maybeSparse() {
    return Files.exists(store.resolve("info/sparse-checkout"));
  }

  /** Returns whether the current branch has no commit yet, and fails if HEAD is damaged. */
  boolean isUnborn() {
    if (head == null && !attempt("symbolic-ref", "--quiet", "HEAD").succeeded()) {
      throw new Failure("git cannot read HEAD of the repository at " + top);
    }
    return head == null;
  }

  boolean isHead(String id) {
    return id.equals(head);
  }

  /** Returns the commits that an unfinished merge brings into HEAD. */
  List<String> merging() {
    Path file = store.resolve("MERGE_HEAD");
    if (Files.exists(file)) {
      return new String(InputFiles.readWhole(file, 1), UTF_8).lines().toList();
    }
    // The pre-merge-commit hook runs before that file is written.
    return System.getenv().keySet().stream()
        .filter(name -> program.inherits() && name.startsWith("GITHEAD_"))
        .map(name -> name.substring("GITHEAD_".length()))
        .filter(id -> !isHead(id) && lookUp(id).isPresent())
        .sorted()
        .toList();
  }

  Optional<String> setting(String key) {
    return answer(attempt("config", "--get", key));
  }

  private Optional<String> answer(Subprocess found) {
    return found.status() == NO ? Optional.empty() : Optional.of(checked(found).text().strip());
  }

  /** Returns the id of a revision, if the repository has it. */
  Optional<String> lookUp(String revision) {
    Subprocess found =
        attempt("rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{object}");
    return found.succeeded()
        ? Optional.of(found.text().strip()).filter(id -> !id.startsWith("^"))
        : Optional.empty();
  }

  /** Returns the id of a revision. Before the first commit, HEAD is the empty tree. */
  String id(String revision) {
    if (revision.equals("HEAD")) {
      return isUnborn() ? emptyTree() : requireNonNull(head);
    }
    return lookUp(revision).orElseThrow(() -> new Failure(unknown(revision)));
  }

  String unknown(String revision) {
    return quote(revision)
        + " is no revision of the repository at "
        + top
        + "; check the name, or fetch it first";
  }

  String emptyTree() {
    return run("", List.of("hash-object", "-t", "tree", "--stdin")).text().strip();
  }

  /** Returns whether a commit has work that another lacks. */
  boolean isAhead(String id, String other) {
    return attempt("merge-base", "--is-ancestor", id, other).status() == NO;
  }

  /** Returns where a commit has parted from another, or from the merge of several. */
  Optional<String> forkPoint(String id, List<String> others) {
    List<String> command = new ArrayList<>(List.of("merge-base", id));
    command.addAll(others);
    return answer(program.run("", command));
  }

  /** Returns the content of objects, in their order. */
  List<byte[]> read(List<GitEntry> entries) {
    if (entries.isEmpty()) {
      return List.of();
    }
    byte[] all =
        run(
                entries.stream().map(entry -> entry.id() + "\n").collect(joining()),
                List.of("cat-file", "--batch"))
            .bytes();
    List<byte[]> contents = new ArrayList<>();
    int at = 0;
    for (GitEntry entry : entries) {
      int start = at;
      while (all[at] != '\n') {
        at++;
      }
      String header = new String(all, start, at - start, UTF_8);
      if (header.endsWith(" missing")) {
        throw new Failure(file(entry.path()) + ": git cannot read object " + entry.id());
      }
      int size = Integer.parseInt(header.substring(header.lastIndexOf(' ') + 1));
      contents.add(Arrays.copyOfRange(all, at + 1, at + 1 + size));
      // A line end follows the header, and another the content.
      at += size + 2;
    }
    return contents;
  }

  /** Returns the records that a command prints with {@code -z}, for some paths or patterns. */
  List<String> records(List<String> command, Collection<String> paths) {
    List<String> words = new ArrayList<>(command);
    words.add("--");
    words.addAll(paths);
    String text = run("", words).text();
    return text.isEmpty() ? List.of() : List.of(text.split("\0"));
  }

  Subprocess run(String input, List<String> arguments) {
    return checked(program.run(input, arguments));
  }

  private Subprocess attempt(String... arguments) {
    return program.run("", List.of(arguments));
  }

  private Subprocess checked(Subprocess result) {
    if (!result.succeeded()) {
      throw new Failure("git failed in " + top + ": " + result.err().strip());
    }
    return result;
  }
}
