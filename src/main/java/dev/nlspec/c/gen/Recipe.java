package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.KernelTree;
import dev.nlspec.finding.Failure;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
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

  /** Ends the banner of user-space code, whose text differs from one generator to another. */
  private static final String OWN_ADVICE = "To regenerate run: nlspec-doc regen";

  private static final Pattern BANNER =
      Pattern.compile(
          "(?m)^/\\*[ \\t]+(.+?) \\*/\\r"
              + "?\\n"
              + "/\\* YNL-GEN (\\S+) (header|source) \\*/(?:\\r"
              + "?\\n"
              + "/\\* YNL-ARG (.*) \\*/)?");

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

  /** Returns the mode that a file's banner names, if this tool cannot generate it. */
  static Optional<String> unsupportedMode(String text) {
    Matcher banner = BANNER.matcher(text);
    return banner.find() && Target.named(banner.group(2)).isEmpty()
        ? Optional.of(banner.group(2))
        : Optional.empty();
  }

  /** Returns whether a file is user-space code from another generator. */
  static boolean isForeign(String text) {
    Matcher banner = BANNER.matcher(text);
    return banner.find()
        && banner.group(2).equals(Target.USER.word())
        && !text.startsWith("/* " + OWN_ADVICE, text.indexOf('\n', banner.end()) + 1);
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

  /** Returns the path of the spec that a file's banner names. */
  static Optional<String> specIn(String text) {
    Matcher banner = BANNER.matcher(text);
    return banner.find() ? Optional.of(banner.group(1)) : Optional.empty();
  }

  /** Reads the banner of a generated file without an {@link #unsupportedMode}, if it has one. */
  static Optional<Recipe> parse(String name, String text) {
    Matcher banner = BANNER.matcher(text);
    if (!banner.find()) {
      return Optional.empty();
    }
    Map<String, List<String>> arguments =
        Map.of(
            "--user-header",
            new ArrayList<>(),
            "--exclude-op",
            new ArrayList<>(),
            "--function-prefix",
            new ArrayList<>());
    List<String> values = null;
    for (String word :
        banner.group(4) == null
            ? List.<String>of()
            : List.of(banner.group(4).strip().split("\\s+"))) {
      if (arguments.containsKey(word)) {
        values = arguments.get(word);
      } else if (values == null || word.startsWith("--")) {
        throw new Failure(name + ": unknown argument " + quote(word) + " in YNL-ARG");
      } else {
        values.add(word);
      }
    }
    return Optional.of(
        new Recipe(
            banner.group(1),
            Target.named(banner.group(2)).orElseThrow(),
            banner.group(3).equals("header"),
            requireNonNull(arguments.get("--user-header")),
            requireNonNull(arguments.get("--exclude-op")),
            requireNonNull(arguments.get("--function-prefix")).stream()
                .reduce((first, last) -> last)
                .orElse(null)));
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
    String tag = "SPDX-License-Identifier: " + license;
    if (header || target == Target.UAPI) {
      out.comment(tag);
    } else {
      // A backslash at the end would carry the comment into the next line.
      out.line("// " + CText.inert(tag).replace('\\', '/'));
    }
    out.comment("Do not edit directly, auto-generated from:")
        .line("/*\t" + CText.inert(spec) + " */")
        .comment("YNL-GEN " + mode() + (header ? " header" : " source"));
    List<String> arguments = new ArrayList<>();
    userHeaders.forEach(value -> arguments.add("--user-header " + value));
    excluded.forEach(value -> arguments.add("--exclude-op " + value));
    if (functionPrefix != null && !functionPrefix.isEmpty()) {
      arguments.add("--function-prefix " + functionPrefix);
    }
    if (!arguments.isEmpty()) {
      out.comment("YNL-ARG " + String.join(" ", arguments));
    }
    out.comment(
            target == Target.USER ? OWN_ADVICE : "To regenerate run: tools/net/ynl/ynl-regen.sh")
        .gap();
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
