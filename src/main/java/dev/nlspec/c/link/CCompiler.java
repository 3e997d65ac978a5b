package dev.nlspec.c.link;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Scratch;
import dev.nlspec.io.ShellWords;
import dev.nlspec.io.Subprocess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The user's C compiler, with the folders in which it finds headers. Nothing that it builds is run.
 */
final class CCompiler implements AutoCloseable {
  /** The start of a compiler's target name, and the kernel's name for that architecture. */
  private static final List<List<String>> ARCHITECTURES =
      List.of(
          List.of("x86_64|i.86", "x86"),
          List.of("aarch64|arm64", "arm64"),
          List.of("arm", "arm"),
          List.of("powerpc|ppc", "powerpc"),
          List.of("riscv", "riscv"),
          List.of("s390", "s390"),
          List.of("mips", "mips"),
          List.of("loongarch", "loongarch"),
          List.of("sparc", "sparc"),
          List.of("hppa", "parisc"),
          List.of("m68k", "m68k"),
          List.of("alpha", "alpha"),
          List.of("sh", "sh"));

  private final List<String> command = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final List<Path> ownFolders;
  private final @Nullable Path tree;
  private final Scratch scratch = new Scratch();
  private final Overlay overlay;
  private final Mirror mirror;
  private final AtomicInteger serial = new AtomicInteger();

  /** Checks that the compiler runs. The arguments are those of {@link Headers}. */
  CCompiler(String compiler, @Nullable Path tree, List<Path> includeFolders, Overlay overlay) {
    this.tree = tree;
    this.overlay = overlay;
    this.mirror = new Mirror(overlay, scratch);
    try {
      command.addAll(ShellWords.split(compiler, "$CC"));
      if (!command.isEmpty() && command.get(0).matches("(?s)[A-Za-z_]\\w*=.*")) {
        command.add(0, "env");
      }
      command.add("-ffreestanding");
      ownFolders = List.copyOf(includeFolders);
      for (Path folder : includeFolders) {
        search(folder, "no such folder");
      }
      Subprocess about = run("", "-E", "-v");
      if (!about.succeeded()) {
        throw new Failure(
            "the C compiler " + quote(compiler) + " does not work: " + firstError(about));
      }
      if (tree == null) {
        folders.addAll(systemFolders(about.err()));
      } else {
        addTree(tree, about.err());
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
    command.add("-I" + mirror.of(folder));
  }

  private static List<Path> systemFolders(String about) {
    return about
        .lines()
        .dropWhile(line -> !line.startsWith("#include <"))
        .skip(1)
        .takeWhile(line -> line.startsWith(" "))
        .map(line -> Path.of(line.strip()))
        .filter(Files::isDirectory)
        .toList();
  }

  /** Makes the tree and the stand-ins the only system headers. */
  private void addTree(Path root, String about) {
    search(root.resolve("include/uapi"), "no such folder, so this is not a kernel tree");
    for (List<String> architecture : ARCHITECTURES) {
      Path folder = root.resolve("arch/" + architecture.get(1) + "/include/uapi");
      if (Pattern.compile("(?m)^Target: (" + architecture.get(0) + ")").matcher(about).find()
          && Files.isDirectory(folder)) {
        command.add("-I" + mirror.of(folder));
        break;
      }
    }
    Path standIns = StandIns.write(root, scratch);
    command.addAll(List.of("-nostdinc", "-I" + standIns, "-D__EXPORTED_HEADERS__"));
    command.addAll(List.of("-include", standIns.resolve("linux/compiler.h").toString()));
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

  private static boolean isPlain(String header) {
    return header.matches("\\w[\\w./+-]*") && !header.contains("..");
  }

  /** Returns whether a name in a line marker is a real file, and not one that was made here. */
  boolean isInput(Path file) {
    return !file.startsWith(scratch.resolve("")) && overlay.isFile(file);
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
    return new String(mirror.withRealNames(firstError(result).getBytes(UTF_8)), UTF_8);
  }

  /** Returns the preprocessed text with its macro definitions. */
  byte[] preprocess(String source) {
    return mirror.withRealNames(run(source, "-E", "-dD").bytes());
  }

  /** Returns a path for an object file, which lasts until this is closed. */
  Path newObjectFile() {
    return scratch.resolve(serial.incrementAndGet() + ".o");
  }

  Subprocess compile(String source, Path object) {
    return run(source, "-c", "-w", "-fno-lto", "-o", object.toString());
  }

  Subprocess checkSyntax(String source) {
    return run(source, "-fsyntax-only", "-w");
  }

  private Subprocess run(String source, String... options) {
    List<String> line = new ArrayList<>(command);
    line.addAll(List.of(options));
    line.addAll(List.of("-x", "c", "-"));
    return Subprocess.run(line, Path.of(""), source.getBytes(UTF_8));
  }

  static String firstError(Subprocess result) {
    return result
        .err()
        .lines()
        .filter(line -> line.contains("error"))
        .findFirst()
        .orElse("status " + result.status());
  }

  @Override
  public void close() {
    scratch.close();
  }
}
