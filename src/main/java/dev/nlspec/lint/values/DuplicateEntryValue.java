package dev.nlspec.lint.values;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import java.util.function.Consumer;

final class DuplicateEntryValue extends Rule {
  DuplicateEntryValue() {
    super(
        RuleInfo.warning("enum/duplicate-value", "Two entries have one value")
            .because(
                "A decoder can show only one of the names. If one is an alias on purpose, suppress"
                    + " the finding.")
            .examples(
                """
                definitions:
                  - {name: state, type: enum, entries: [up, down, {name: testing, value: «1»}]}
                """,
                """
                definitions:
                  - {name: state, type: enum, entries: [up, down, {name: testing, value: 4}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Enumeration values : spec.family().enumerations()) {
      Repeats.report(
          info(), values.entries().all(), Entry::position, values.isFlags() ? "bit" : "value", out);
    }
  }
}
