package dev.nlspec.lint;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.ids.IdRules;
import dev.nlspec.lint.messages.MessageRules;
import dev.nlspec.lint.names.NameRules;
import dev.nlspec.lint.operations.OperationRules;
import dev.nlspec.lint.references.ReferenceRules;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.selectors.SelectorRules;
import dev.nlspec.lint.strict.StrictRules;
import dev.nlspec.lint.subsets.SubsetRules;
import dev.nlspec.lint.text.TextRules;
import dev.nlspec.lint.types.TypeRules;
import dev.nlspec.lint.values.ValueRules;
import dev.nlspec.model.ModelFaults;
import dev.nlspec.schema.SchemaFaults;
import dev.nlspec.yaml.YamlFaults;
import java.util.List;
import java.util.stream.Stream;

/** Every lint rule. */
public final class Rules {
  static final List<Rule> ALL =
      Stream.of(
              ReferenceRules.all(),
              SubsetRules.all(),
              IdRules.all(),
              OperationRules.all(),
              MessageRules.all(),
              NameRules.all(),
              ValueRules.all(),
              TypeRules.all(),
              SelectorRules.all(),
              TextRules.all(),
              StrictRules.all())
          .flatMap(List::stream)
          .toList();

  private Rules() {}

  /** Returns every rule that linting can report, with those of the loader and the schema check. */
  public static List<RuleInfo> all() {
    return Stream.of(
            YamlFaults.all(),
            SchemaFaults.all(),
            ModelFaults.all(),
            ALL.stream().map(Rule::info).toList())
        .flatMap(List::stream)
        .toList();
  }
}
