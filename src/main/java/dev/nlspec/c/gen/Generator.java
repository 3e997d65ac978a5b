package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Spec;
import dev.nlspec.model.Type;
import dev.nlspec.policy.RequestInputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      tableObstacles(family, new RequestInputs(family, recipe.included(family)), found);
    }
    return ElementPaths.assign(spec.document().root(), found);
  }

  private static void tableObstacles(Family family, RequestInputs requests, List<Finding> found) {
    if (family.isRaw()) {
      found.add(
          UNFIT.at(
              family.source().valueSpan("protocol"),
              "the kernel tables are those of generic netlink, and this family is netlink-raw"));
      return;
    }
    for (Reference use : family.references()) {
      // A constant that the spec lacks may come from an included header.
      if (use.target(family) == null
          && (use.kind() == Reference.Kind.SET || use.kind() == Reference.Kind.ENUM)) {
        found.add(
            UNFIT.at(use.span(), "no " + use.kind().noun() + " is named " + quote(use.name())));
      }
    }
    family.operations().stream()
        .filter(op -> op.isCall() && op.attributeSet() == null)
        .forEach(op -> found.add(UNFIT.at(op.span(), op.title() + " has no 'attribute-set'")));
    for (Operation operation : requests.operations()) {
      AttributeSet set = family.setOf(operation);
      if (family.kernelPolicy() == Family.KernelPolicy.GLOBAL
          && !Objects.equals(
              operation.source().text("attribute-set"),
              requests.operations().get(0).source().text("attribute-set"))) {
        found.add(
            UNFIT.at(
                operation.source().valueSpan("attribute-set"),
                "under a global policy, all operations need the same set"));
      }
      operation.messages().stream()
          .filter(Message::isRequest)
          .flatMap(message -> message.attributes().stream())
          .filter(name -> set != null && set.lacks(name.text()))
          .forEach(
              name ->
                  found.add(
                      UNFIT.at(
                          name.span(), quote(name) + " is not in the operation's attribute set")));
    }
    requests.validated().stream()
        .filter(attribute -> attribute.type() == Type.UNKNOWN)
        .forEach(
            a ->
                found.add(
                    UNFIT.at(
                        a.source().valueSpan("type"),
                        "type " + quote(a.typeWord()) + " has no known policy")));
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
