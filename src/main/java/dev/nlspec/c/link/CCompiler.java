package dev.nlspec.c.link;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Allowance;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Scratch;
import dev.nlspec.io.ShellWords;
import dev.nlspec.io.Subprocess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's C compiler, with the folders in which it finds headers. Nothing that it builds is run.
 */
final class CCompiler implements AutoCloseable {

  /** A header can make it expand macros without end, wait on a pipe or read an endless device. */
  private static final Allowance ALLOWANCE = new Allowance(15, 16, 512);

  private final List<String> command = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final List<Path> ownFolders;
  private final List<String> words;
  private final List<Path> searched = new ArrayList<>();
  private final String about;
  private @Nullable Path standIns;
  private final @Nullable Path tree;
  private final Scratch scratch = new Scratch();
  private final Overlay overlay;
  private final ScratchNames scratchNames = new ScratchNames();
  private final Mirror mirror;
  private final AtomicInteger serial = new AtomicInteger();

  /** Checks that the compiler runs. The arguments are those of {@link Headers}. */
  CCompiler(String compiler, @Nullable Path tree, List<Path> includeFolders, Overlay overlay) {
    this.tree = tree;
    this.overlay = overlay;
    this.mirror = new Mirror(overlay, scratch, scratchNames);
    try {
      words = ShellWords.split(compiler, "$CC");
      command.addAll(words);
      if (!command.isEmpty() && command.get(0).matches("(?s)[A-Za-z_]\\w*=.*")) {
        command.add(0, "env");
      }
      command.add("-ffreestanding");
      ownFolders = List.copyOf(includeFolders);
      if (tree != null) {
        command.add("-nostdinc");
      }
      Subprocess answer = run(command, "", "-E", "-v", "-dM");
      for (Path folder : includeFolders) {
        search(folder, "no such folder");
      }
      if (!answer.succeeded()) {
        throw new Failure(
            "the C compiler " + quote(compiler) + " does not work: " + firstError(answer));
      }
      // Every C compiler has macros of its own. Another program would find no name in any header.
      if (!answer.text().contains("#define ")) {
        throw new Failure(
            "the C compiler " + quote(compiler) + " does not work: it lists no macro for -E -dM");
      }
      about = answer.err() + answer.text();
      foldersAfter("#include \"", answer.err())
          .forEach(folder -> searched.add(folder.toAbsolutePath().normalize()));
      if (tree == null) {
        folders.addAll(foldersAfter("#include <", answer.err()));
      } else {
        addTree(tree, answer.err());
      }
    } catch (Failure e) {
      scratch.close();
      throw e;
    }
  }

  private void search(Path folder, String ifMissing) {
    if (!Files.isDirectory(folder)) {
      throw new Failure(folder + ": " + ifMissing);
    }
    folders.add(folder);
    include(folder);
  }

  private void include(Path folder) {
    searched.add(folder.toAbsolutePath().normalize());
    command.add("-I" + mirror.of(folder));
  }

  /** Returns the folders that the compiler says it searches, from some heading on. */
  private static List<Path> foldersAfter(String heading, String about) {
    return about
        .lines()
        .dropWhile(line -> !line.startsWith(heading))
        .filter(line -> !line.startsWith("#include "))
        .takeWhile(line -> line.startsWith(" "))
        .map(line -> Path.of(line.strip()))
        .filter(Files::isDirectory)
        .toList();
  }

  private void addTree(Path root, String description) {
    search(root.resolve("include/uapi"), "no such folder, so this is not a kernel tree");
    Architecture.headersIn(root, description).ifPresent(this::include);
  }

  /** With a tree, its headers and the stand-ins are the only system headers. */
  private synchronized List<String> fullCommand() {
    if (tree != null && standIns == null) {
      standIns = StandIns.write(tree, scratch);
      scratchNames.add(standIns, "<stand-ins>");
      command.addAll(List.of("-I" + standIns, "-D__EXPORTED_HEADERS__"));
      command.addAll(List.of("-include", standIns.resolve("linux/compiler.h").toString()));
    }
    return command;
  }

  /** Returns the words of the user's command. */
  List<String> words() {
    return words;
  }

  /** Returns what the compiler says of itself: its version, target, options and macros. */
  String about() {
    return about;
  }

  /** Returns every folder that an include may be found in. */
  List<Path> searched() {
    return searched;
  }

  /** Returns the programs and files that the command may name, and the one behind the stand-ins. */
  List<Path> ownFiles() {
    List<Path> files = new ArrayList<>();
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String word : words) {
      Stream.concat(Stream.of(path.split(":")), Stream.of(""))
          .map(
              folder ->
                  Declared.pathOf(folder).resolve(Declared.pathOf(word.replaceFirst("^@", ""))))
          .filter(Files::isRegularFile)
          .forEach(files::add);
    }
    if (tree != null) {
      files.add(StandIns.inputIn(tree));
    }
    return files;
  }

  /** Returns the folders whose headers may be compared, in the order of the search. */
  List<Path> folders() {
    return folders;
  }

  /** Returns whether a header is in those folders. A spec's text cannot reach outside them. */
  boolean has(String header) {
    return isPlain(header)
        && folders.stream().anyMatch(folder -> overlay.isFile(folder.resolve(header)));
  }

  /** Returns whether a header is in the folders that the user has given. */
  boolean hasOwn(String header) {
    return isPlain(header)
        && ownFolders.stream().anyMatch(folder -> overlay.isFile(folder.resolve(header)));
  }

  /** Fails if the compiler has neither the kernel's headers nor any of the user's. */
  void demandHeaders() {
    if (tree == null && ownFolders.isEmpty() && !has("linux/types.h")) {
      throw new Failure(
          "the C compiler has none of the kernel's headers; give a tree with --kernel-tree");
    }
  }

  /** Returns whether a header exists in the tree, but only for the kernel's own use. */
  boolean isInternal(String header) {
    return tree != null
        && isPlain(header)
        && (header.startsWith("asm/")
            || Files.isRegularFile(tree.resolve("include").resolve(header)));
  }

  /** Returns whether a header's name stays below the folder in which it is sought. */
  static boolean isPlain(String header) {
    return header.matches("\\w[\\w./+-]*") && !header.contains("..");
  }

  /** Returns whether a name in a line marker is that of a file. */
  boolean isInput(Path file) {
    return overlay.isFile(file);
  }

  /**
   * Returns whether a name in a line marker is one that stands for no file of the user's: a
   * stand-in, {@code <stdin>} and its like, or the working folder.
   */
  static boolean isPseudoFile(String name) {
    return name.startsWith("<") || name.endsWith("//");
  }

  /** Returns the path under which the compiler finds this version of a file outside the folders. */
  Path locate(Path file) {
    Path absolute = file.toAbsolutePath();
    return overlay.covers(file)
        ? mirror.of(absolute.resolveSibling("")).resolve(absolute.getFileName())
        : absolute;
  }

  /** Returns the first error of a run, in the names of the real files. */
  String errorOf(Subprocess result) {
    return new String(scratchNames.replaceIn(firstError(result).getBytes(UTF_8)), UTF_8);
  }

  /** Runs the preprocessor, which keeps the macro definitions. */
  Subprocess preprocess(String source) {
    return run(fullCommand(), source, "-E", "-dD");
  }

  /** Returns the output of a run, in the names of the real files. */
  byte[] textOf(Subprocess result) {
    return scratchNames.replaceIn(result.bytes());
  }

  /** Returns a path for an object file, which lasts until this is closed. */
  Path newObjectFile() {
    return scratch.resolve(serial.incrementAndGet() + ".o");
  }

  Subprocess compile(String source, Path object) {
    return run(fullCommand(), source, "-c", "-w", "-fno-lto", "-o", object.toString());
  }

  Subprocess checkSyntax(String source) {
    return run(fullCommand(), source, "-fsyntax-only", "-w");
  }

  private static Subprocess run(List<String> start, String source, String... options) {
    List<String> line = new ArrayList<>(start);
    line.addAll(List.of(options));
    line.addAll(List.of("-x", "c", "-"));
    return Subprocess.runWithin(ALLOWANCE, line, source.getBytes(UTF_8));
  }

  private static String firstError(Subprocess result) {
    if (result.excess() != null) {
      return "the compiler " + result.excess();
    }
    // The bare word may be a part of an option or a path, as in --disable-werror.
    List<String> lines = result.err().lines().toList();
    return Stream.concat(
            lines.stream().filter(line -> line.contains("error:")),
            lines.stream().filter(line -> line.contains("error") && !line.contains(" -")))
        .findFirst()
        .orElse("status " + result.status());
  }

  @Override
  public void close() {
    scratch.close();
  }
}
