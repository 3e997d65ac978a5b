package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.KernelTree;
import dev.nlspec.finding.Failure;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the content of one generated file, besides the spec. Its banner records it.
 *
 * @param spec the spec's path as the banner gives it
 * @param excluded patterns that the names of left-out operations start with
 */
public record Recipe(
    String spec,
    Target target,
    boolean header,
    List<String> userHeaders,
    List<String> excluded,
    @Nullable String functionPrefix) {
  /** Internal. What to say when operations are to be left out of a family with unified ids. */
  public static final String NOTHING_EXCLUDED =
      "--exclude-op has no effect on a family with unified ids, as in the kernel's generator";

  /**
   * Takes the target as a word.
   *
   * @deprecated give a {@link Target}
   */
  @Deprecated
  public Recipe(
      String spec,
      String mode,
      boolean header,
      List<String> userHeaders,
      List<String> excluded,
      @Nullable String functionPrefix) {
    this(
        spec,
        Target.named(mode).orElseThrow(() -> new Failure("no mode is named " + quote(mode))),
        header,
        userHeaders,
        excluded,
        functionPrefix);
  }

  /** Returns the target as the banner words it. */
  public String mode() {
    return target.word();
  }

  /** Internal. Returns the same recipe for the header or for the source. */
  public Recipe forFile(boolean isHeader) {
    return new Recipe(spec, target, isHeader, userHeaders, excluded, functionPrefix);
  }

  /** Returns how the banner names a spec: from the root of its kernel tree, if it lies in one. */
  public static String nameOf(Path spec) {
    Path file = spec.toAbsolutePath().normalize();
    Path root = KernelTree.around(file).orElse(Path.of("").toAbsolutePath());
    return (file.startsWith(root) ? root.relativize(file) : file.getFileName())
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Refuses an argument that would not come back unchanged from the banner. */
  public static void checkRecordable(String argument) {
    if (!CText.inert(argument).equals(argument) || argument.matches("(?s)--.*|.*\\s.*")) {
      throw new Failure(
          quote(argument)
              + " cannot be recorded in the banner, which takes no white space and no comment"
              + " marks");
    }
  }

  public void writeBanner(String license, CText out) {
    Banner.write(this, license, out);
  }

  /** As in the kernel's generator, operations can be left out only under the directional model. */
  public Predicate<Operation> included(Family family) {
    List<Pattern> patterns = new ArrayList<>();
    for (String expression : excluded) {
      try {
        patterns.add(Pattern.compile(expression));
      } catch (PatternSyntaxException e) {
        throw new Failure(
            "--exclude-op "
                + quote(expression)
                + " is no regular expression: "
                + e.getDescription(),
            e);
      }
    }
    return operation ->
        !family.isDirectional()
            || patterns.stream()
                .noneMatch(pattern -> pattern.matcher(operation.name()).lookingAt());
  }
}
