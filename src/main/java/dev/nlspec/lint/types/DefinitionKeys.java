package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.util.List;
import java.util.function.Consumer;

final class DefinitionKeys extends Rule {
  DefinitionKeys() {
    super(
        RuleInfo.error("type/definition-keys", "A definition has the content of another kind")
            .because(
                """
                A `const` needs `value`, and only it has one. `entries` and `value-start` belong to an \
                `enum` or `flags`, and `members` to a `struct`. The schema allows any mix, and \
                consumers fail on it or ignore the key, and then use other numbers than were meant.\
                """)
            .examples(
                """
                definitions:
                  - {name: state, type: enum, «value»: 1, entries: [up, down]}
                  - {name: «limit», type: const}
                """,
                """
                definitions:
                  - {name: state, type: enum, value-start: 1, entries: [up, down]}
                  - {name: limit, type: const, value: 8}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Definition definition : spec.family().definitions().all()) {
      Mapping source = definition.source();
      List<String> own =
          definition instanceof Constant
              ? List.of("value")
              : definition instanceof Struct
                  ? List.of("members")
                  : List.of("entries", "value-start");
      boolean mixed = false;
      for (String key : List.of("value", "members", "entries", "value-start")) {
        if (source.has(key) && !own.contains(key)) {
          mixed = true;
          out.accept(
              at(source.keySpan(key), quote(key) + " is ignored in " + definition.title())
                  .withHelp("this kind takes " + listed(own)));
        }
      }
      if (!mixed
          && definition instanceof Constant
          && !source.has("value")
          && definition.header() == null) {
        out.accept(at(definition.span(), definition.title() + " has no 'value'"));
      }
    }
  }
}
