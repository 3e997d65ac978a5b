package dev.nlspec.model;

import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the resolver. */
public final class ModelFaults {
  static final RuleInfo NOT_A_SPEC =
      RuleInfo.error("spec/not-a-spec", "The file is YAML, but not a netlink spec")
          .because(
              """
              A spec is a mapping with `name`, `doc`, `attribute-sets` and `operations`. The \
              schemas that lie one folder above the specs in a kernel tree are not specs.\
              """);

  /**
   * Given by the commands that need every number; the linter names each cause with its own rule.
   */
  public static final RuleInfo UNRESOLVED =
      RuleInfo.error("spec/unresolved", "A number cannot be worked out")
          .because(
              """
              An element has no name, a `value` is no usable number, or a subset's member has no \
              parent to take its id from. Whatever is computed from this part of the spec would \
              be a guess. `nlspec-doc lint` tells more.\
              """);

  private ModelFaults() {}

  public static List<RuleInfo> all() {
    return List.of(NOT_A_SPEC, UNRESOLVED);
  }
}
