package dev.nlspec.lint.ids;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import java.util.function.Consumer;

final class DirectionalLevel extends Rule {
  DirectionalLevel() {
    super(
        RuleInfo.error("id/directional-level", "`enum-model: directional` at a level that lacks it")
            .because(
                "Only genetlink-legacy and netlink-raw number the two directions apart. Clients"
                    + " written for the lower levels assume one sequence.")
            .examples(
                """
                protocol: genetlink
                operations:
                  enum-model: «directional»
                  list: []
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list: []
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    if (family.isDirectional() && family.level().compareTo(Level.GENETLINK_LEGACY) < 0) {
      out.accept(
          at(
                  family.operationsSource().valueSpan("enum-model"),
                  "the " + family.level().word() + " level has no directional ids")
              .withHelp("use unified ids, or set 'protocol: genetlink-legacy'"));
    }
  }
}
