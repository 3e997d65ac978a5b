package dev.nlspec.lint.subsets;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Edits;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

final class SubsetDuplicate extends Rule {
  SubsetDuplicate() {
    super(
        RuleInfo.warning("subset/duplicate-member", "A subset lists a member twice")
            .because(
                "The second hides the first, and often another attribute of the parent was meant.")
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: rx, type: u32}, {name: tx, type: u32}]}
                  - {name: stats, subset-of: dev, attributes: [{name: rx}, {name: «rx»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: rx, type: u32}, {name: tx, type: u32}]}
                  - {name: stats, subset-of: dev, attributes: [{name: rx}, {name: tx}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (AttributeSet set : spec.family().sets().all()) {
      if (set.isSubset() && set.source().get("attributes") instanceof Sequence list) {
        Map<String, Mapping> seen = new HashMap<>();
        for (int i = 0; i < list.items().size(); i++) {
          if (list.items().get(i) instanceof Mapping member && member.scalar("name") != null) {
            String name = member.text("name", "");
            Mapping first = seen.putIfAbsent(name, member);
            if (first != null) {
              boolean bare = first.pairs().size() == 1 && member.pairs().size() == 1;
              out.accept(
                  at(
                          member.isAlias() ? member.site() : member.head(),
                          quote(name) + " is listed twice in subset " + quote(set.name()))
                      .withRelated(first.head(), "first listed here")
                      .withFix(
                          bare
                              ? Edits.removeItem(list, i, "remove the second " + quote(name))
                              : null));
            }
          }
        }
      }
    }
  }
}
