package dev.nlspec.lint.operations;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;

final class ConfigPrefix extends Rule {
  ConfigPrefix() {
    super(
        RuleInfo.error("config/prefix", "A `config-cond` starts with CONFIG_")
            .because(
                "The generator adds the prefix, so the operation ends up under `CONFIG_CONFIG_...`"
                    + " and is never built.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, config-cond: «CONFIG_PAGE_POOL», do: {}}
                """,
                """
                operations:
                  list:
                    - {name: get, config-cond: configfs-fs, do: {}}
                """));
  }

  static boolean isPrefixed(Scalar condition) {
    return ConfigOptions.name(condition.text()).startsWith("CONFIG_");
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      Scalar condition = operation.configCondition();
      if (condition != null && isPrefixed(condition)) {
        String bare = condition.text().substring("CONFIG_".length());
        out.accept(
            at(
                    condition.span(),
                    quote(condition)
                        + " becomes "
                        + Phrases.visible(ConfigOptions.symbol(condition.text())))
                .withHelp("leave out the prefix: " + quote(bare))
                .withFix(
                    CNames.isIdentifier(ConfigOptions.name(bare))
                        ? Fix.unsafe("write " + quote(bare), condition.span(), bare)
                        : null));
      }
    }
  }
}
