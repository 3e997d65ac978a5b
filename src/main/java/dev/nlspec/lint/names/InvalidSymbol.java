package dev.nlspec.lint.names;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Element;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

final class InvalidSymbol extends Rule {
  InvalidSymbol() {
    super(
        RuleInfo.warning("c/invalid-name", "A name gives no C identifier")
            .because(
                """
                A C name is the prefix and the name in capitals, with `_` for `-`. Any other \
                punctuation, a letter outside ASCII or a leading digit breaks the generated header.\
                """)
            .examples(
                """
                definitions:
                  - {name: speed, type: enum, entries: [1g, «2.5g»]}
                """,
                """
                definitions:
                  - {name: speed, type: enum, entries: [1g, 2-5g]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Set<Object> blamed = new HashSet<>();
    for (Symbol symbol : spec.symbols()) {
      Element element = symbol.element();
      if (element == null
          || symbol.kind().isDerived()
          || CNames.isIdentifier(symbol.name())
          || SpaceInName.hasSpace(element.name())) {
        continue;
      }
      // When the name itself is sound, the prefix is at fault, and one finding covers all its
      // names.
      boolean sound = CNames.isIdentifier("_" + CNames.upper(element.name()));
      String prefix =
          symbol.name().substring(0, Math.max(0, symbol.name().length() - element.name().length()));
      if (!sound || blamed.add(prefix)) {
        out.accept(
            at(
                element.span(),
                element.title()
                    + " would be "
                    + quote(symbol.name())
                    + " in C, which is no identifier"));
      }
    }
  }
}
