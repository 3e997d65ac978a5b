package dev.nlspec.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the C files are. Internal.
 *
 * @param headerFolders those in which headers are sought before the tree's
 */
public record Folders(@Nullable Path tree, List<Path> codeFolders, List<Path> headerFolders) {
  /** Returns a file's name from the tree or the folder that it lies in. */
  String nameOf(Path file) {
    return below(
            file,
            Stream.of(Stream.ofNullable(tree), codeFolders.stream(), headerFolders.stream())
                .flatMap(folders -> folders))
        .orElse(String.valueOf(file.getFileName()));
  }

  /** Returns whether a file is in one of the code folders. */
  boolean isModule(Path file) {
    return below(file, codeFolders.stream()).isPresent();
  }

  /** Returns the name by which user space includes a file, if it can. */
  Optional<String> includeName(Path file) {
    Stream<Path> inTree =
        Stream.ofNullable(tree)
            .flatMap(root -> Stream.of(root.resolve("include/uapi"), root.resolve("include")));
    return below(file, Stream.concat(headerFolders.stream(), inTree))
        .filter(name -> name.endsWith(".h"))
        .map(name -> name.replaceFirst("^uapi/", ""));
  }

  private static Optional<String> below(Path file, Stream<Path> folders) {
    Path whole = file.toAbsolutePath().normalize();
    return folders
        .map(folder -> folder.toAbsolutePath().normalize())
        .filter(whole::startsWith)
        .map(folder -> folder.relativize(whole).toString())
        .findFirst();
  }
}
