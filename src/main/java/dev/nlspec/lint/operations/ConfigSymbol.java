package dev.nlspec.lint.operations;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;

final class ConfigSymbol extends Rule {
  ConfigSymbol() {
    super(
        RuleInfo.error("config/invalid-symbol", "A `config-cond` is not the name of one symbol")
            .because(
                "It goes into an `#ifdef`, so it cannot be an expression. It has letters, digits,"
                    + " dashes and underscores.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, config-cond: «ipv6 && inet», do: {}}
                """,
                """
                operations:
                  list:
                    - {name: get, config-cond: 6lowpan, do: {}}
                """));
  }

  static boolean isValid(Scalar condition) {
    return !condition.text().isEmpty()
        && CNames.isIdentifier(ConfigOptions.symbol(condition.text()));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      Scalar condition = operation.configCondition();
      if (condition != null && !isValid(condition)) {
        out.accept(
            at(condition.span(), quote(condition) + " is not a Kconfig symbol name")
                .withHelp("name one symbol, in letters, digits and dashes"));
      }
    }
  }
}
