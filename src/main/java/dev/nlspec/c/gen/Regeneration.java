package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Spec;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Works out what each generated file of a tree should hold. */
public final class Regeneration {
  /** What became of one marked file. */
  public sealed interface Outcome permits Generated, Skipped, Broken {}

  /** A file with its present and its due content. */
  public record Generated(Path file, String name, String before, String after) implements Outcome {
    public boolean isStale() {
      return !before.equals(after);
    }
  }

  /** A file in a mode that this tool lacks. */
  public record Skipped(String name, String mode) implements Outcome {}

  /** A file whose spec cannot be generated from. */
  public record Broken(String name, List<Finding> findings) implements Outcome {}

  private static final int MAX_MEBIBYTES = 64;

  private final Path tree;
  private final Map<Path, Spec> specs = new ConcurrentHashMap<>();

  private Regeneration(Path tree) {
    this.tree = tree;
  }

  /** Returns an outcome for each marked file, sorted by name. It writes nothing. */
  public static List<Outcome> of(Path tree) {
    if (!Files.isDirectory(tree)) {
      throw new Failure(tree + ": no such folder");
    }
    return Parallel.map(Markers.find(tree), new Regeneration(tree)::outcome);
  }

  private Outcome outcome(Path file) {
    String name = tree.relativize(file).toString();
    String before = new String(InputFiles.readWhole(file, MAX_MEBIBYTES), UTF_8);
    Optional<String> unsupported = Recipe.unsupportedMode(before);
    if (unsupported.isPresent()) {
      return new Skipped(name, unsupported.get());
    }
    Recipe recipe =
        Recipe.parse(file.toString(), before)
            .orElseThrow(
                () ->
                    new Failure(
                        file
                            + ": the YNL-GEN line needs a mode, 'header' or 'source', and the"
                            + " spec's path on the line above"));

    Spec spec = specs.computeIfAbsent(locate(file, recipe.spec()), Spec::load);
    List<Finding> obstacles = Generator.obstacles(spec, recipe);
    return obstacles.isEmpty()
        ? new Generated(
            file, name, before, Generator.generate(requireNonNull(spec.family()), recipe, file))
        : new Broken(name, obstacles);
  }

  /** The banner's path starts at the tree's root, or else at some folder above the file. */
  private Path locate(Path file, String spec) {
    try {
      Path found = tree.resolve(spec).normalize();
      for (Path folder = file.toAbsolutePath().getParent();
          folder != null && !Files.exists(found);
          folder = folder.getParent()) {
        found = folder.resolve(spec);
      }
      if (Files.exists(found)) {
        return found;
      }
    } catch (InvalidPathException e) {
      throw new Failure(file + ": its banner names " + quote(spec) + ", which is no path", e);
    }
    throw new Failure(file + ": it is generated from " + quote(spec) + ", which does not exist");
  }
}
