package dev.nlspec.lint.operations;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.policy.RequestInputs;
import dev.nlspec.yaml.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

final class GlobalPolicySets extends Rule {
  private static final String EXAMPLE =
      """
      protocol: genetlink-legacy
      kernel-policy: global
      attribute-sets:
        - {name: dev, attributes: [{name: id, type: u32}]}
        - {name: port, attributes: [{name: id, type: u32}]}
      operations:
        list:
          - {name: dev-get, attribute-set: dev, do: {request: {attributes: [id]}}}
      """;

  GlobalPolicySets() {
    super(
        RuleInfo.error(
                "message/global-policy", "Operations under a global policy have different sets")
            .because(
                """
                A global policy is one table, indexed by the ids of one set, so no generator can \
                write it. A subset counts as another set. Notifications may use any.\
                """)
            .examples(
                EXAMPLE
                    + "    - {name: port-get, attribute-set: «port», do: {request: {attributes:"
                    + " [id]}}}\n",
                EXAMPLE
                    + "    - {name: port-ntf, attribute-set: port, event: {attributes: [id]}}\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    if (family.kernelPolicy() != Family.KernelPolicy.GLOBAL) {
      return;
    }
    List<Scalar> sets =
        new RequestInputs(family)
            .operations().stream()
                .filter(operation -> family.setOf(operation) != null)
                .map(operation -> requireNonNull(operation.attributeSet()))
                .toList();
    Set<String> seen = new HashSet<>();
    for (Scalar set : sets) {
      if (seen.add(set.text()) && seen.size() > 1) {
        out.accept(
            at(
                    set.span(),
                    "one global policy cannot serve both "
                        + quote(sets.get(0))
                        + " and "
                        + quote(set))
                .withRelated(sets.get(0).span(), "the first operation's set")
                .withHelp("give all operations one set, or write 'kernel-policy: split'"));
      }
    }
  }
}
