package dev.nlspec.lint.references;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.DeadNames;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Use;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;

final class UnknownAttribute extends Rule {
  UnknownAttribute() {
    super(
        RuleInfo.error("ref/unknown-attribute", "A message lists an attribute that its set lacks")
            .because(
                """
                The name has no id, so no client can send or recognise it, and the kernel's C \
                generator fails on it. A list shared through an alias is checked against the set of \
                each operation that uses it.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ifindex, type: u32}]}
                operations:
                  list:
                    - {name: get, attribute-set: dev, do: {request: {attributes: [«ifidx»]}}}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ifindex, type: u32}]}
                operations:
                  list:
                    - {name: get, attribute-set: dev, do: {request: {attributes: [ifindex]}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Use use : spec.index().uses()) {
      if (use.kind() == Use.Kind.LISTED
          && use.targets().isEmpty()
          && use.from() instanceof Operation operation) {
        AttributeSet set = spec.family().setOf(operation);
        if (set != null && set.lacks(use.name())) {
          out.accept(finding(spec, operation, set, use.written()));
        }
      }
    }
  }

  private Finding finding(Subject spec, Operation operation, AttributeSet set, Scalar name) {
    Finding finding = at(name.span(), quote(name) + " is not in " + set.title());
    AttributeSet parent = spec.family().sets().find(set.subsetOf());
    if (parent != null && parent.attributes().find(name) != null) {
      return finding.withHelp(
          "its parent " + quote(parent.name()) + " has it; list it in the subset too");
    }
    Finding suggested = spec.suggest(finding, name.text(), set.attributes()::list);
    return suggested.fix() != null
        ? suggested
        : suggested.withFix(
            operation.messages().stream()
                .filter(message -> message.attributes().contains(name))
                .findFirst()
                .map(
                    message ->
                        DeadNames.removal(
                            spec,
                            message,
                            name::equals,
                            "stop listing "
                                + Phrases.visible(name.text())
                                + ", which is no attribute"))
                .orElse(null));
  }
}
