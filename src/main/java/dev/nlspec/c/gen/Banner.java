package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads the comments at the top of a generated file, which record its recipe. */
final class Banner {
  private static final String USER_HEADER = "--user-header";
  private static final String EXCLUDE_OP = "--exclude-op";
  private static final String FUNCTION_PREFIX = "--function-prefix";

  private static final String KERNEL_ADVICE = "To regenerate run: tools/net/ynl/ynl-regen.sh";

  /** Ends the banner of user-space code, whose text differs from one generator to another. */
  private static final String OWN_ADVICE = "To regenerate run: nlspec-doc regen";

  private static final String NEWLINE = "\\r?\\n";
  private static final Pattern LINES =
      Pattern.compile(
          "(?m)^/\\*[ \\t]+(?<spec>.+?) \\*/"
              + NEWLINE
              + "/\\* YNL-GEN (?<mode>\\S+) (?<part>header|source) \\*/(?:"
              + NEWLINE
              + "/\\* YNL-ARG (?<arguments>.*) \\*/)?");

  private Banner() {}

  static void write(Recipe recipe, String license, CText out) {
    if (recipe.header() || recipe.target() == Target.UAPI) {
      out.comment(licenseTag(license));
    } else {
      // A backslash at the end would carry the comment into the next line.
      out.line("// " + CText.inert(licenseTag(license)).replace('\\', '/'));
    }
    out.comment("Do not edit directly, auto-generated from:")
        .line("/*\t" + CText.inert(recipe.spec()) + " */")
        .comment("YNL-GEN " + recipe.mode() + (recipe.header() ? " header" : " source"));
    List<String> arguments = new ArrayList<>();
    recipe.userHeaders().forEach(value -> arguments.add(USER_HEADER + " " + value));
    recipe.excluded().forEach(value -> arguments.add(EXCLUDE_OP + " " + value));
    String prefix = recipe.functionPrefix();
    if (prefix != null && !prefix.isEmpty()) {
      arguments.add(FUNCTION_PREFIX + " " + prefix);
    }
    if (!arguments.isEmpty()) {
      out.comment("YNL-ARG " + String.join(" ", arguments));
    }
    out.comment(recipe.target() == Target.USER ? OWN_ADVICE : KERNEL_ADVICE).gap();
  }

  static String licenseTag(String license) {
    return "SPDX-License-Identifier: " + license;
  }

  /** Returns the mode that a file's banner names, if this tool cannot generate it. */
  static Optional<String> unsupportedMode(String text) {
    return find(text)
        .map(banner -> banner.group("mode"))
        .filter(mode -> Target.named(mode).isEmpty());
  }

  /** Returns whether a file is user-space code from another generator. */
  static boolean isForeign(String text) {
    return find(text)
        .filter(banner -> banner.group("mode").equals(Target.USER.word()))
        .filter(
            banner -> !text.startsWith("/* " + OWN_ADVICE, text.indexOf('\n', banner.end()) + 1))
        .isPresent();
  }

  /**
   * Returns whether two files are from one release of the generator, going by their banners'
   * lengths.
   */
  static boolean isSameRelease(String one, String other) {
    return lineCount(one) == lineCount(other);
  }

  private static long lineCount(String text) {
    return text.lines().takeWhile(line -> !line.isBlank()).count();
  }

  /** Returns the path of the spec that a file's banner names. */
  static Optional<String> specIn(String text) {
    return find(text).map(banner -> banner.group("spec"));
  }

  /** Reads the banner of a generated file without an {@link #unsupportedMode}, if it has one. */
  static Optional<Recipe> parse(String fileName, String text) {
    return find(text).map(banner -> recipe(fileName, banner));
  }

  private static Optional<Matcher> find(String text) {
    Matcher banner = LINES.matcher(text);
    return banner.find() ? Optional.of(banner) : Optional.empty();
  }

  private static Recipe recipe(String fileName, Matcher banner) {
    List<String> userHeaders = new ArrayList<>();
    List<String> excluded = new ArrayList<>();
    List<String> prefixes = new ArrayList<>();
    Map<String, List<String>> byFlag =
        Map.of(USER_HEADER, userHeaders, EXCLUDE_OP, excluded, FUNCTION_PREFIX, prefixes);
    String arguments = banner.group("arguments");
    List<String> values = null;
    for (String word :
        arguments == null ? List.<String>of() : List.of(arguments.strip().split("\\s+"))) {
      if (byFlag.containsKey(word)) {
        values = byFlag.get(word);
      } else if (values == null || word.startsWith("--")) {
        throw new Failure(fileName + ": unknown argument " + quote(word) + " in YNL-ARG");
      } else {
        values.add(word);
      }
    }
    return new Recipe(
        banner.group("spec"),
        Target.named(banner.group("mode")).orElseThrow(),
        banner.group("part").equals("header"),
        userHeaders,
        excluded,
        prefixes.isEmpty() ? null : prefixes.get(prefixes.size() - 1));
  }
}
