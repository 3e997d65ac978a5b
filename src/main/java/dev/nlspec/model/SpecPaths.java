package dev.nlspec.model;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.InputFiles;
import dev.nlspec.yaml.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the specs that a command line means. */
public final class SpecPaths {
  public static final Path IN_KERNEL_TREE = Path.of("Documentation", "netlink", "specs");

  private static final Path INSTALLED = Path.of("/usr/share/ynl/specs");
  private static final String FAMILY_FOLDERS = IN_KERNEL_TREE + ", specs or " + INSTALLED;

  private SpecPaths() {}

  /**
   * Returns the paths given, or with none, the usual folder of specs, or else the specs in the
   * current folder.
   */
  public static List<Path> orDefault(List<Path> paths) {
    if (!paths.isEmpty()) {
      return paths;
    }
    if (hasDefault()) {
      return List.of(Files.isDirectory(IN_KERNEL_TREE) ? IN_KERNEL_TREE : Path.of("specs"));
    }
    // Nobody has said that this folder is for specs, so its other YAML files are left alone.
    List<Path> here =
        in(Path.of("")).stream()
            .filter(file -> Files.isRegularFile(file) && Spec.looksLikeSpec(Document.load(file)))
            .toList();
    if (here.isEmpty()) {
      throw new Failure(
          "no specs: give a PATH, or run in a folder that holds specs, or where "
              + IN_KERNEL_TREE
              + " or specs exists");
    }
    return here;
  }

  /** Returns the names that {@link #ofFamily} finds, sorted. */
  public static List<String> families() {
    List<String> names =
        familySpecs(Path.of("")).stream().map(SpecPaths::stem).distinct().sorted().toList();
    if (names.isEmpty()) {
      throw new Failure("no specs in " + FAMILY_FOLDERS);
    }
    return names;
  }

  /** Returns the specs that can be named by family from a folder, the preferred ones first. */
  static List<Path> familySpecs(Path here) {
    Stream<Path> enclosingTree =
        Stream.iterate(here.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
            .map(folder -> folder.resolve(IN_KERNEL_TREE))
            .filter(Files::isDirectory)
            .limit(1);
    return Stream.of(
            Stream.of(here.resolve(IN_KERNEL_TREE), here.resolve("specs")),
            enclosingTree,
            Stream.of(INSTALLED))
        .flatMap(folders -> folders)
        .filter(Files::isDirectory)
        .flatMap(folder -> in(folder).stream())
        .toList();
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml$", "");
  }

  /** Returns the spec of a family from the usual folders, going by its file name. */
  public static Path ofFamily(String name) {
    List<Path> all = familySpecs(Path.of(""));
    List<String> stems = all.stream().map(SpecPaths::stem).toList();
    return IntStream.range(0, all.size())
        .filter(i -> stems.get(i).replace('_', '-').equalsIgnoreCase(name.replace('_', '-')))
        .mapToObj(all::get)
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    "no spec of family "
                        + quote(name)
                        + " in "
                        + FAMILY_FOLDERS
                        + "; "
                        + requireNonNullElse(
                            Spelling.suggestion(name, stems), "give it with --spec")));
  }

  /** Returns each file once, with a folder standing for the YAML files directly in it. */
  public static List<Path> expand(List<Path> paths) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : orDefault(paths)) {
      List<Path> found = Files.isDirectory(path) ? in(path) : List.of(path);
      if (found.isEmpty()) {
        throw new Failure(path + ": no .yaml files in this folder");
      }
      for (Path file : found) {
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(files.values());
  }

  /** Returns the specs directly in a folder, sorted by name. */
  public static List<Path> in(Path folder) {
    return InputFiles.list(folder).stream()
        .filter(file -> isSpecName(String.valueOf(file.getFileName())) && !Files.isDirectory(file))
        .toList();
  }

  /**
   * Returns whether a path has the name of a level's schema, which holds for the folders beside it.
   */
  public static boolean isSchema(Path file) {
    return Stream.of(Level.values()).anyMatch(level -> file.endsWith(level.word() + ".yaml"));
  }

  /** Returns the paths, and for each schema among them the YAML files that it holds for. */
  public static List<Path> withDependants(List<Path> paths) {
    return Stream.concat(
            paths.stream(),
            paths.stream()
                .filter(path -> isSchema(path) && Files.exists(path))
                .flatMap(schema -> InputFiles.list(schema.resolveSibling("")).stream())
                .filter(Files::isDirectory)
                .flatMap(folder -> in(folder).stream()))
        .distinct()
        .toList();
  }

  /** Returns whether one of the usual folders of specs exists. */
  public static boolean hasDefault() {
    return Files.isDirectory(IN_KERNEL_TREE) || Files.exists(Path.of("specs"));
  }

  /** Hidden files are configuration, or an editor's lock files. */
  public static boolean isSpecName(String name) {
    return !name.startsWith(".") && (name.endsWith(".yaml") || name.endsWith(".yml"));
  }
}
