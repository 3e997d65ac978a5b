package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.policy.RequestInputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the text of one generated file. */
public final class Generator {
  public static final RuleInfo UNFIT =
      RuleInfo.error("gen/unfit-spec", "C cannot be generated from the spec")
          .because(
              """
              The spec has no licence to put in the banner, a name that the tables need does not \
              resolve, a type is unknown, or user-space code has no form for something. Code \
              generated in spite of that would do less than the spec says. `nlspec-doc lint` tells more.\
              """);

  private Generator() {}

  /** Returns what keeps a spec from being generated in a mode; nothing if it can be. */
  public static List<Finding> obstacles(Spec spec, Recipe recipe) {
    Family family = spec.resolved();
    if (family == null) {
      return spec.faults();
    }
    List<Finding> found = new ArrayList<>();
    family
        .unknownWords()
        .forEach(
            word ->
                found.add(UNFIT.at(word.span(), "C cannot be generated with this unknown word")));
    if (family.license() == null) {
      found.add(
          UNFIT.at(
              spec.document().source().lineSpan(1),
              "the first line is no SPDX licence tag, which the banner needs"));
    }
    if (recipe.target() == Target.KERNEL) {
      found.addAll(KernelObstacles.of(family, new RequestInputs(family, recipe.included(family))));
    }
    return ElementPaths.assign(spec.document().root(), found);
  }

  /**
   * Returns the text for a spec without {@link #obstacles}.
   *
   * @param output the file that it is meant for, whose name a kernel source uses for its header
   */
  public static String generate(Family family, Recipe recipe, @Nullable Path output) {
    if (recipe.target() == Target.USER) {
      throw new IllegalArgumentException("user-space code comes from a UserGenerator");
    }
    CText out = new CText();
    recipe.writeBanner(requireNonNull(family.license()), out);
    if (recipe.target() == Target.UAPI) {
      new UapiHeader(family, out).write(recipe.included(family), false);
      return out.text();
    }
    String prefix = requireNonNullElse(recipe.functionPrefix(), "");
    KernelCode code =
        new KernelCode(
            family,
            new RequestInputs(family, recipe.included(family)),
            prefix.isEmpty() ? family.name() + "-nl" : prefix,
            out);
    if (recipe.header()) {
      code.header();
    } else {
      code.source(output == null ? null : headerBeside(output));
    }
    return out.text();
  }

  /** Internal. Returns the name of the header that belongs to a source file. */
  public static String headerBeside(Path source) {
    return String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "") + ".h";
  }
}
