package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Level;
import java.util.function.Consumer;

final class PlainLevel extends Rule {
  PlainLevel() {
    super(
        RuleInfo.convention("strict/level", "The family is not at the genetlink level")
            .because(
                "The other levels exist to describe old families, and not every consumer supports"
                    + " them.")
            .examples("protocol: «genetlink-legacy»\n", "protocol: genetlink\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    if (spec.family().level() != Level.GENETLINK) {
      out.accept(
          at(
              spec.family().source().valueSpan("protocol"),
              "a new family should be at the genetlink level, not "
                  + spec.family().level().word()));
    }
  }
}
