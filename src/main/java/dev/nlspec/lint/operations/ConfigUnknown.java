package dev.nlspec.lint.operations;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Kconfig;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.util.Locale;
import java.util.function.Consumer;

final class ConfigUnknown extends Rule {
  ConfigUnknown() {
    super(
        RuleInfo.error("config/unknown-symbol", "A `config-cond` is no option of the kernel tree")
            .because(
                """
                The operation is never built. This rule runs only with `--kernel-tree`, and looks for \
                the option in every Kconfig file there. The examples assume a tree with `PAGE_POOL`.\
                """)
            .examples(
                """
                operations:
                  list:
                    - {name: get, config-cond: «page-pol», do: {}}
                """,
                """
                operations:
                  list:
                    - {name: get, config-cond: page-pool, do: {}}
                """));
  }

  @Override
  public boolean appliesTo(Subject spec) {
    return spec.kconfig() != null;
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Kconfig kconfig = requireNonNull(spec.kconfig());
    for (Operation operation : spec.operations()) {
      Scalar condition = operation.configCondition();
      if (condition != null
          && !ConfigPrefix.isPrefixed(condition)
          && ConfigSymbol.isValid(condition)
          && !kconfig.has(condition.text())) {
        out.accept(
            at(
                    condition.span(),
                    "the kernel tree has no option " + ConfigOptions.symbol(condition.text()))
                .withHelp(
                    kconfig
                        .nearest(condition.text())
                        .map(
                            near ->
                                "did you mean "
                                    + quote(near.toLowerCase(Locale.ROOT).replace('_', '-'))
                                    + "?")
                        .orElse(null)));
      }
    }
  }
}
