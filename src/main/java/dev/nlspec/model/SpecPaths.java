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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the specs that a command line means. */
public final class SpecPaths {
  public static final Path IN_KERNEL_TREE = Path.of("Documentation", "netlink", "specs");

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

  /** Returns the spec of a family from the usual folders, going by its file name. */
  public static Path ofFamily(String name) {
    List<Path> all =
        Stream.of(IN_KERNEL_TREE, Path.of("specs"), Path.of("/usr/share/ynl/specs"))
            .filter(Files::isDirectory)
            .flatMap(folder -> in(folder).stream())
            .toList();
    List<String> stems =
        all.stream()
            .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml$", ""))
            .toList();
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
                        + IN_KERNEL_TREE
                        + ", specs or /usr/share/ynl/specs; "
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
