package dev.nlspec.engine;

import dev.nlspec.c.KernelTree;
import dev.nlspec.finding.Failure;
import dev.nlspec.report.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the user says that the C side of the specs is. Internal.
 *
 * @param tree a kernel tree
 * @param includeFolders folders to search for headers first
 * @param includes headers to read before a spec's own
 * @param codeFolders folders with C code besides the tree's
 * @param cached whether facts are kept in the user's cache folder
 */
public record EvidenceOptions(
    @Nullable Path tree,
    List<Path> includeFolders,
    List<String> includes,
    List<Path> codeFolders,
    boolean cached) {
  public static final EvidenceOptions NONE =
      new EvidenceOptions(null, List.of(), List.of(), List.of());

  static final String NO_CODE =
      "no kernel tree or code folder is known (--kernel-tree, --code-dir)";

  /** Uses the cache. */
  public EvidenceOptions(
      @Nullable Path tree,
      List<Path> includeFolders,
      List<String> includes,
      List<Path> codeFolders) {
    this(tree, includeFolders, includes, codeFolders, true);
  }

  /** Adds what the configuration says, and the tree that the spec lies in. */
  EvidenceOptions completedFor(Path spec, Project project) {
    Stream.of(
            Stream.ofNullable(project.kernelTree()),
            project.includeFolders().stream(),
            project.codeFolders().stream())
        .flatMap(folders -> folders)
        .filter(folder -> !Files.isDirectory(folder))
        .findFirst()
        .ifPresent(
            folder -> {
              throw new Failure(
                  folder + ": no such folder, though the configuration of " + spec + " names it");
            });
    return new EvidenceOptions(
        Optional.ofNullable(tree)
            .or(() -> Optional.ofNullable(project.kernelTree()))
            .or(() -> KernelTree.withHeadersAround(spec))
            .orElse(null),
        both(includeFolders, project.includeFolders()),
        both(includes, project.includes()),
        both(codeFolders, project.codeFolders()),
        cached);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  /** Returns whether these options, given on the command line, ask for a check by themselves. */
  public boolean asksFor(CheckName name) {
    return name == CheckName.HEADER && hasHeaders();
  }

  boolean hasCode() {
    return tree != null || !codeFolders.isEmpty();
  }

  /**
   * Returns the folders in which a module's headers are sought: those given, and then its code's.
   */
  List<Path> headerFolders() {
    return both(
        includeFolders,
        codeFolders.stream()
            .flatMap(
                folder ->
                    Stream.of(folder.resolve("include/uapi"), folder.resolve("include"), folder))
            .filter(Files::isDirectory)
            .toList());
  }

  public boolean hasHeaders() {
    return tree != null
        || !includeFolders.isEmpty()
        || !includes.isEmpty()
        || !codeFolders.isEmpty();
  }
}
