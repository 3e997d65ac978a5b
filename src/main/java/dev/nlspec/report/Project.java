package dev.nlspec.report;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Failure;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the configuration says of the project around a spec. Internal.
 *
 * @param extraKeys private keys that the schemas lack; a closing '*' stands for any ending
 * @param includes headers to read before a spec's own
 * @param base the revision from whose fork point a change is judged, or null
 */
public record Project(
    List<String> extraKeys,
    @Nullable Path kernelTree,
    List<Path> includeFolders,
    List<String> includes,
    List<Path> codeFolders,
    @Nullable Scalar base) {
  /** The keys of the configuration that {@link #read} takes. */
  static final List<String> KEYS =
      List.of("extra-keys", "kernel-tree", "include-dirs", "includes", "code-dirs", "base");

  static final Project NONE = new Project(List.of(), null, List.of(), List.of(), List.of(), null);

  /** Reads a configuration, whose paths start at the folder of its file. */
  static Project read(Mapping root, Path file) {
    List<Path> trees = folders(root, "kernel-tree", file);
    if (trees.size() > 1) {
      throw Failure.at(root.keySpan("kernel-tree"), "'kernel-tree' takes one folder");
    }
    List<Scalar> bases = words(root, "base");
    if (bases.size() > 1) {
      throw Failure.at(root.keySpan("base"), "'base' takes one revision");
    }
    return new Project(
        words(root, "extra-keys").stream().map(Scalar::text).toList(),
        trees.isEmpty() ? null : trees.get(0),
        folders(root, "include-dirs", file),
        words(root, "includes").stream().map(Scalar::text).toList(),
        folders(root, "code-dirs", file),
        bases.isEmpty() ? null : bases.get(0));
  }

  private static List<Scalar> words(Mapping root, String key) {
    List<Scalar> words = new ArrayList<>();
    Node value = root.get(key);
    for (Node item : value == null ? List.<Node>of() : Configuration.listOf(value)) {
      if (!(item instanceof Scalar word) || word.text().isBlank() || word.text().contains("\0")) {
        throw Failure.at(
            item.span(), quote(key) + " takes names, and this is " + item.description());
      }
      words.add(word);
    }
    return words;
  }

  private static List<Path> folders(Mapping root, String key, Path file) {
    return words(root, key).stream()
        .map(word -> file.resolveSibling(word.text()).normalize())
        .map(folder -> folder.toString().isEmpty() ? Path.of(".") : folder)
        .toList();
  }

  public boolean isExtraKey(String key) {
    return extraKeys.stream()
        .anyMatch(
            extra ->
                extra.endsWith("*")
                    ? key.startsWith(extra.substring(0, extra.length() - 1))
                    : key.equals(extra));
  }
}
