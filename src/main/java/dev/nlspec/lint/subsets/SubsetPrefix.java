package dev.nlspec.lint.subsets;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import java.util.function.Consumer;

final class SubsetPrefix extends Rule {
  SubsetPrefix() {
    super(
        RuleInfo.error("subset/name-prefix", "A subset has a `name-prefix`")
            .because(
                "A subset has no C enum; its members keep the names that they have in the parent.")
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: []}
                  - {name: key, subset-of: dev, «name-prefix»: key-a-, attributes: []}
                """,
                """
                attribute-sets:
                  - {name: dev, name-prefix: dev-a-, attributes: []}
                  - {name: key, subset-of: dev, attributes: []}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (AttributeSet set : spec.family().sets().all()) {
      if (set.isSubset() && set.source().has("name-prefix")) {
        out.accept(
            at(
                    set.source().keySpan("name-prefix"),
                    "subset " + quote(set.name()) + " cannot have a 'name-prefix'")
                .withHelp("remove it; a subset takes its C names from its parent"));
      }
    }
  }
}
