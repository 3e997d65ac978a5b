package dev.nlspec.lint.names;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Element;
import dev.nlspec.model.Member;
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
                punctuation, a letter outside ASCII or a leading digit breaks the generated header, and \
                so does a tag or a struct member that is a keyword of C.\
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
    Set<String> prefixes = new HashSet<>();
    Set<String> faults = new HashSet<>();
    for (SymbolTable.Row row : SymbolTable.of(spec.family()).rows()) {
      Symbol symbol = row.symbol();
      if (Identifier.legal(symbol.name()).equals(symbol.name())) {
        continue;
      }
      // Made-up names come last, and are reported only for odd characters that no earlier name had.
      boolean keyword = CNames.isIdentifier(symbol.name());
      boolean newFault = faults.add(symbol.name().replaceAll("\\w", ""));
      Element element = symbol.element();
      if (element != null && SpaceInName.hasSpace(element.name())) {
        continue;
      }
      if (keyword
          || ((element == null || symbol.kind().isDerived())
              ? newFault
              : isOwnFault(symbol, element, prefixes))) {
        out.accept(
            at(
                symbol.span(),
                (symbol.kind().isDerived() || element == null ? symbol.title() : element.title())
                    + " would be "
                    + quote(symbol.name())
                    + " in C, which is "
                    + (keyword ? "a reserved word" : "no identifier")));
      }
    }
  }

  /**
   * When the name itself is sound, the prefix is at fault, and one finding covers all its names.
   */
  private static boolean isOwnFault(Symbol symbol, Element element, Set<String> prefixes) {
    boolean sound = CNames.isIdentifier("_" + CNames.upper(element.name()));
    String prefix =
        symbol.name().substring(0, Math.max(0, symbol.name().length() - element.name().length()));
    return !sound || element instanceof Member || prefixes.add(prefix);
  }
}
