package dev.nlspec.lint.subsets;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

final class SubsetOrder extends Rule {
  SubsetOrder() {
    super(
        RuleInfo.error("subset/order", "A subset stands before its parent")
            .because("The kernel's loader reads the sets in order, and stops with a `KeyError`.")
            .examples(
                """
                attribute-sets:
                  - {name: stats, subset-of: «dev», attributes: [{name: rx}]}
                  - {name: dev, attributes: [{name: rx, type: u32}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: rx, type: u32}]}
                  - {name: stats, subset-of: dev, attributes: [{name: rx}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Set<String> defined = new HashSet<>();
    for (AttributeSet set : spec.family().sets().all()) {
      AttributeSet parent = spec.family().sets().find(set.subsetOf());
      if (parent != null && !defined.contains(parent.name()) && hasRoot(parent)) {
        out.accept(
            at(
                    set.source().valueSpan("subset-of"),
                    "subset "
                        + quote(set.name())
                        + " stands before its parent "
                        + quote(parent.name())
                        + ", which the kernel's loader cannot read")
                .withRelated(parent.span(), "the parent")
                .withHelp("move the subset below its parent; no id changes"));
      }
      defined.add(set.name());
    }
  }

  /** No order mends a cycle, which has its own rule. */
  private static boolean hasRoot(AttributeSet set) {
    return !set.isSubset() || !set.attributes().isEmpty();
  }
}
