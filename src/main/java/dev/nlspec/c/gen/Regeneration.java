package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.source.Surveys;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Once;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Spec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Works out what each generated file of a tree should hold. */
public final class Regeneration {
  /** What became of one marked file. */
  public sealed interface Outcome permits Generated, Skipped, Broken, Failed {}

  /** A file with its present and its due content. */
  public record Generated(Path file, String name, String before, String after) implements Outcome {
    public boolean isStale() {
      return !before.equals(after);
    }
  }

  /** A file in a mode that this tool lacks, or user-space code that is left to its generator. */
  public record Skipped(String name, String mode) implements Outcome {}

  /** A file whose spec cannot be generated from. */
  public record Broken(String name, List<Finding> findings) implements Outcome {}

  /** A file that cannot be read, or whose banner is malformed or names no spec. */
  public record Failed(String message) implements Outcome {}

  /** A spec with the errors that loading it has found. */
  public record Input(Spec spec, List<Finding> errors) {}

  /**
   * Internal. Which files are wanted.
   *
   * @param tree the folder from which banners name their specs
   * @param folder the folder to search
   * @param foreign whether to take the user-space code of another generator too
   */
  public record Search(Path tree, Path folder, boolean foreign) {}

  private Regeneration() {}

  /** Returns an outcome for each marked file, sorted by name. It writes nothing. */
  public static List<Outcome> of(Path tree) {
    List<Outcome> outcomes = of(tree, file -> new Input(Spec.load(file), List.of()));
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Failed failed) {
        throw new Failure(failed.message);
      }
    }
    return outcomes;
  }

  /** Like {@link #of(Path)}, with the caller's loader. It goes on past a bad file. */
  public static List<Outcome> of(Path tree, Function<Path, Input> loader) {
    return of(
        new Search(tree, tree, false),
        loader,
        (file, spec) -> new Skipped(file.name(), Target.USER.word()));
  }

  /** Internal. Like {@link #of(Path, Function)}, and for user-space code too. */
  public static List<Outcome> of(Search search, Function<Path, Input> loader, UserGenerator user) {
    if (!Files.isDirectory(search.tree)) {
      throw new Failure(search.tree + ": no such folder");
    }
    Once<Path, Input> specs = new Once<>();
    return Parallel.map(
        Markers.find(search.folder, Surveys.uncached()),
        file -> {
          try {
            GeneratedFile generated = GeneratedFile.read(search.folder, file);
            Optional<String> unsupported = Banner.unsupportedMode(generated.text());
            if (unsupported.isPresent()) {
              return new Skipped(generated.name(), unsupported.get());
            }
            if (!search.foreign && Banner.isForeign(generated.text())) {
              return new Skipped(generated.name(), Target.USER.word());
            }
            Path spec = generated.spec(search.tree);
            return outcome(generated, specs.get(spec, () -> loader.apply(spec)), user);
          } catch (Failure e) {
            return new Failed(String.valueOf(e.getMessage()));
          }
        });
  }

  static Outcome outcome(GeneratedFile file, Input input, UserGenerator user) {
    Recipe recipe = file.recipe();
    if (recipe.target() == Target.USER && input.errors.isEmpty()) {
      return user.regenerate(file, input.spec);
    }
    List<Finding> obstacles =
        input.errors.isEmpty() ? Generator.obstacles(input.spec, recipe) : input.errors;
    return obstacles.isEmpty()
        ? new Generated(
            file.file(),
            file.name(),
            file.text(),
            Generator.generate(requireNonNull(input.spec.family()), recipe, file.file()))
        : new Broken(file.name(), obstacles);
  }
}
