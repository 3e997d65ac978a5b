package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.source.Surveys;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Overlay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file with a {@code YNL-GEN} banner. Internal.
 *
 * @param tree the folder in which it was found
 */
public record GeneratedFile(Path tree, Path file, String text) {
  private static final int MAX_MEBIBYTES = 64;

  /** Returns the generated files below a folder, sorted by name. */
  public static List<GeneratedFile> below(Path tree, Surveys surveys) {
    return Markers.find(tree, surveys).stream().map(file -> read(tree, file)).toList();
  }

  /** Returns the generated files below a folder in some version, given those on disk. */
  public static List<GeneratedFile> inVersion(
      Path tree, List<GeneratedFile> onDisk, Overlay version) {
    List<GeneratedFile> all = new ArrayList<>(onDisk);
    all.removeIf(file -> version.covers(file.file));
    version
        .below(tree)
        .forEach(
            file ->
                version
                    .read(file, 0)
                    .flatMap(content -> of(tree, file, content))
                    .ifPresent(all::add));
    return all;
  }

  /** Returns those of some files whose banner names a spec, each once. */
  static List<GeneratedFile> from(Path spec, List<GeneratedFile> all) {
    String name = String.valueOf(spec.getFileName());
    Set<Path> seen = new HashSet<>();
    return all.stream()
        .filter(
            file ->
                file.text.contains(name)
                    && file.comesFrom(spec)
                    && seen.add(file.file.toAbsolutePath().normalize()))
        .toList();
  }

  /** Returns a file that is at hand, if it has a banner. */
  public static Optional<GeneratedFile> of(Path tree, Path file, byte[] content) {
    return Markers.isMarked(content)
        ? Optional.of(new GeneratedFile(tree, file, new String(content, UTF_8)))
        : Optional.empty();
  }

  static GeneratedFile read(Path tree, Path file) {
    return new GeneratedFile(
        tree, file, new String(InputFiles.readWhole(file, MAX_MEBIBYTES), UTF_8));
  }

  /** Returns the file's path from the root of its tree. */
  public String name() {
    return tree.toAbsolutePath()
        .normalize()
        .relativize(file.toAbsolutePath().normalize())
        .toString();
  }

  /** Returns what the banner records, and fails if that is malformed. */
  public Recipe recipe() {
    return Banner.parse(file.toString(), text)
        .orElseThrow(
            () ->
                new Failure(
                    file
                        + ": the YNL-GEN line needs a mode, 'header' or 'source', and the spec's"
                        + " path on the line above"));
  }

  /** Returns whether the banner names a spec. */
  public boolean comesFrom(Path spec) {
    return Banner.specIn(text)
        .flatMap(named -> locate(tree, named))
        .filter(
            found -> found.toAbsolutePath().normalize().equals(spec.toAbsolutePath().normalize()))
        .isPresent();
  }

  /** Returns the spec that the banner names, and fails if there is none. */
  Path spec(Path root) {
    String spec = recipe().spec();
    return locate(root, spec)
        .orElseThrow(
            () ->
                new Failure(
                    file + ": it is generated from " + quote(spec) + ", which does not exist"));
  }

  /** The banner's path starts at the tree's root, or else at some folder above the file. */
  private Optional<Path> locate(Path root, String spec) {
    if (spec.contains("\0")) {
      return Optional.empty();
    }
    return Stream.concat(
            Stream.of(root),
            Stream.iterate(file.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent))
        .map(folder -> folder.resolve(spec).normalize())
        .filter(Files::exists)
        .findFirst();
  }
}
