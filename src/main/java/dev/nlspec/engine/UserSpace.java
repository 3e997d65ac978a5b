package dev.nlspec.engine;

import dev.nlspec.c.gen.GeneratedFile;
import dev.nlspec.c.gen.Generator;
import dev.nlspec.c.gen.Recipe;
import dev.nlspec.c.gen.Regeneration;
import dev.nlspec.c.gen.UserGenerator;
import dev.nlspec.c.user.HeaderEvidence;
import dev.nlspec.c.user.UserCode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Internal. Generates user-space code, with the real headers of each spec that has any. */
public final class UserSpace implements UserGenerator {
  /** Internal. Why a spec gave no files, and what the user should know about those that it gave. */
  public record Report(List<Finding> obstacles, List<String> notes) {}

  private final Evidence evidence;

  UserSpace(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Returns the name that the header of a spec has by custom. */
  public static String headerOf(Path spec) {
    return String.valueOf(spec.getFileName()).replaceFirst("\\.ya?ml$", "") + "-user.h";
  }

  /** Fails if the files of one spec would replace those of another. */
  public static void requireDistinctNames(List<Path> specs) {
    Map<String, Path> owners = new HashMap<>();
    for (Path spec : specs) {
      Path first = owners.putIfAbsent(headerOf(spec), spec);
      if (first != null) {
        throw new Failure(first + " and " + spec + " would both be written to " + headerOf(spec));
      }
    }
  }

  /**
   * Generates from a spec that has no errors.
   *
   * @param headerName the name of the header, which the source includes
   * @param both whether to make the other file too, besides the recipe's
   * @param files takes the name and the text of each file
   */
  public Report generate(
      Spec spec, Recipe recipe, String headerName, boolean both, BiConsumer<String, String> files) {
    UserCode code = UserCode.of(spec, recipe, headersOf(spec));
    if (code.obstacles().isEmpty() && (both || !recipe.header())) {
      files.accept(headerName.replaceFirst("h$", "c"), code.source(headerName));
    }
    if (code.obstacles().isEmpty() && (both || recipe.header())) {
      files.accept(headerName, code.header());
    }
    return new Report(
        code.obstacles(), code.notes().stream().map(note -> spec.file() + ": " + note).toList());
  }

  @Override
  public Regeneration.Outcome regenerate(GeneratedFile file, Spec spec) {
    if (UserCode.neededEvidence(file.text()) && headersOf(spec) == null) {
      return new Regeneration.Failed(
          file.file() + ": its C names come from real headers; give them with --kernel-tree or -I");
    }
    StringBuilder due = new StringBuilder();
    Report report =
        generate(
            spec,
            file.recipe(),
            Generator.headerBeside(file.file()),
            false,
            (name, text) -> due.append(text));
    return report.obstacles.isEmpty()
        ? new Regeneration.Generated(file.file(), file.name(), file.text(), due.toString())
        : new Regeneration.Broken(file.name(), report.obstacles);
  }

  private @Nullable HeaderEvidence headersOf(Spec spec) {
    EvidenceOptions where = evidence.placesOf(spec.file());
    if (!where.hasHeaders()) {
      return null;
    }
    List<Path> folders = new ArrayList<>(where.headerFolders());
    if (where.tree() != null) {
      folders.add(where.tree().resolve("include/uapi"));
    }
    return new HeaderEvidence(folders, where.includes(), () -> evidence.linkage(spec));
  }
}
