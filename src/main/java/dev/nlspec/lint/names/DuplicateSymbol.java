package dev.nlspec.lint.names;

import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Level;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

final class DuplicateSymbol extends Rule {
  DuplicateSymbol() {
    super(
        RuleInfo.warning("c/duplicate-name", "Two things have one C name")
            .because(
                """
                A header generated from the spec does not compile, and other generated code uses one \
                number for both. At the two legacy levels the header is mostly written by hand, so \
                there two descriptions of one constant, with one value, are left alone, and so are the \
                `_MAX` names that the spec only implies.\
                """)
            .examples(
                """
                definitions:
                  - {name: port, type: enum, entries: [up, mode-fast]}
                  - {name: port-mode, type: enum, entries: [«fast», slow]}
                """,
                """
                definitions:
                  - {name: port, type: enum, entries: [up, fast]}
                  - {name: port-mode, type: enum, entries: [fast, slow]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    boolean legacy = spec.family().level().compareTo(Level.GENETLINK_LEGACY) >= 0;
    Map<String, Symbol> seen = new HashMap<>();
    Set<String> reportedOwners = new HashSet<>();
    for (Symbol symbol : spec.symbols()) {
      if (legacy && symbol.kind().isDerived()) {
        continue;
      }
      Symbol first = seen.putIfAbsent(symbol.name(), symbol);
      if (first == null || (legacy && first.value().equals(symbol.value()))) {
        continue;
      }
      boolean blameFirst = symbol.kind().isDerived() && !first.kind().isDerived();
      Symbol blamed = blameFirst ? first : symbol;
      Symbol other = blameFirst ? symbol : first;
      boolean onePrefix =
          blamed.owner() != null && other.owner() != null && blamed.owner() != other.owner();
      if (!onePrefix || reportedOwners.add(first.ownerTitle() + symbol.ownerTitle())) {
        out.accept(
            at(
                    blamed.span(),
                    blamed.title()
                        + " and "
                        + other.title()
                        + " are both "
                        + Phrases.visible(symbol.name())
                        + " in C"
                        + (first.value().equals(symbol.value())
                            ? ""
                            : ", as " + blamed.value() + " and " + other.value()))
                .withRelated(other.span(), "the other one")
                .withHelp("rename one, or give it a 'name-prefix' of its own"));
      }
    }
  }
}
