package dev.nlspec.lint.subsets;

import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Named;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

final class SubsetCycle extends Rule {
  SubsetCycle() {
    super(
        RuleInfo.error("subset/cycle", "A set is a subset of itself")
            .because(
                "Following `subset-of` must end at a full set, which is where the ids come from.")
            .examples(
                """
                attribute-sets:
                  - {name: a, subset-of: «b», attributes: []}
                  - {name: b, subset-of: a, attributes: []}
                """,
                """
                attribute-sets:
                  - {name: a, attributes: []}
                  - {name: b, subset-of: a, attributes: []}
                  - {name: c, subset-of: b, attributes: []}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Named<AttributeSet> sets = spec.family().sets();
    Set<String> visited = new HashSet<>();
    for (AttributeSet start : sets) {
      List<String> chain = new ArrayList<>();
      AttributeSet set = start;
      while (set != null && visited.add(set.name())) {
        chain.add(set.name());
        set = sets.find(set.subsetOf());
      }
      int loop = set == null ? -1 : chain.indexOf(set.name());
      if (set != null && loop >= 0) {
        List<String> others = chain.subList(loop + 1, chain.size());
        out.accept(
            at(
                    set.source().valueSpan("subset-of"),
                    quote(set.name())
                        + " is a subset of itself"
                        + (others.isEmpty() ? "" : ", through " + listed(others)))
                .withHelp("name the full set that gives the attributes their ids"));
      }
    }
  }
}
