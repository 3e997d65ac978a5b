package dev.nlspec.model;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.Collection;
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
  static final RuleInfo UNRESOLVED =
      RuleInfo.error("spec/unresolved", "A number cannot be worked out")
          .because(
              """
              An element has no name, a `value` is no usable number, or a subset's member has no \
              parent to take its id from. Whatever is computed from this part of the spec would \
              be a guess. `nlspec-doc lint` tells more.\
              """);

  public static final int MOST_FINDINGS = 10_000;

  static final RuleInfo TOO_MANY =
      RuleInfo.error("spec/too-many-findings", "One file has too many findings")
          .because(
              "Checking stops at 10,000 findings, or sooner if they are schema violations with many"
                  + " alternatives, so that a damaged file cannot use up time and memory. Mend the"
                  + " findings shown, or switch their rule off.");

  private ModelFaults() {}

  /**
   * Returns a file's findings in reading order, cut off at the limit with a finding that says so.
   */
  static List<Finding> limited(Collection<Finding> findings) {
    List<Finding> ordered = Finding.inOrder(findings);
    if (ordered.size() <= MOST_FINDINGS) {
      return ordered;
    }
    List<Finding> kept = new ArrayList<>(ordered.subList(0, MOST_FINDINGS));
    kept.add(stoppedAt(ordered.get(MOST_FINDINGS).span()));
    return kept;
  }

  /** Returns the finding that ends the list of a file that has too many. */
  public static Finding stoppedAt(Span place) {
    return TOO_MANY.at(place, "the file is past the limit on findings; checking stopped");
  }

  public static List<RuleInfo> all() {
    return List.of(NOT_A_SPEC, UNRESOLVED, TOO_MANY);
  }
}
