package dev.nlspec.lint.subsets;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.yaml.Mapping;
import java.util.function.Consumer;

final class SubsetMember extends Rule {
  SubsetMember() {
    super(
        RuleInfo.error("subset/unknown-member", "A subset lists an attribute that its parent lacks")
            .because(
                "A member takes its id from the parent. The kernel's loader fails on one that is"
                    + " not there.")
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ifindex, type: u32}]}
                  - {name: key, subset-of: dev, attributes: [{name: «if-index»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: ifindex, type: u32}]}
                  - {name: key, subset-of: dev, attributes: [{name: ifindex}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (AttributeSet set : spec.family().sets().all()) {
      AttributeSet parent = spec.family().sets().find(set.subsetOf());
      for (Mapping stray : set.strays()) {
        String name = stray.text("name", "");
        if (parent != null && parent.lacks(name)) {
          Finding finding =
              at(
                  stray.head(),
                  quote(name)
                      + " is not in "
                      + quote(parent.name())
                      + ", the parent of "
                      + quote(set.name()));
          out.accept(spec.suggest(finding, name, parent.attributes()::list));
        }
      }
    }
  }
}
