package dev.nlspec.lint.names;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.model.Member;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

final class DuplicateSymbol extends Rule {
  DuplicateSymbol() {
    super(
        RuleInfo.warning("c/duplicate-name", "Two things have one C name")
            .because(
                """
                The generator has to rename one of them, and the kernel's own writes C that does not \
                compile. That also holds for the names that a generator makes up: maxima, end markers, \
                include guards, tags, group indexes and policies. At the two legacy levels the C is \
                mostly written by hand, so there two descriptions of one constant, with one value, are \
                left alone, and so are two made-up names that meet.\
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
    Set<String> reportedOwners = new HashSet<>();
    Set<List<Span>> reportedPlaces = new HashSet<>();
    for (SymbolTable.Row row : SymbolTable.of(spec.family()).rows()) {
      Symbol symbol = row.symbol();
      Symbol first = row.rival();
      if (first == null
          || isSpecNameTwice(first, symbol)
          || (legacy && isHarmlessByHand(first, symbol))) {
        continue;
      }
      boolean blameFirst = symbol.kind().isDerived() && !first.kind().isDerived();
      Symbol blamed = blameFirst ? first : symbol;
      Symbol other = blameFirst ? symbol : first;
      // Two lists whose prefixes overlap may clash in many names, and get one finding.
      boolean twoLists =
          blamed.owner() != null && other.owner() != null && blamed.owner() != other.owner();
      if (reportedPlaces.add(List.of(blamed.span(), other.span()))
          && (!twoLists || reportedOwners.add(first.ownerTitle() + symbol.ownerTitle()))) {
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
                                || first.value().isEmpty()
                                || symbol.value().isEmpty()
                            ? ""
                            : ", as " + blamed.value() + " and " + other.value()))
                .withRelated(other.span(), "the other one")
                .withHelp(advice(spec.family(), blamed, other)));
      }
    }
  }

  /** Two struct members of one name are left to name/duplicate. */
  private static boolean isSpecNameTwice(Symbol first, Symbol second) {
    return first.element() instanceof Member a
        && second.element() instanceof Member b
        && a.name().equals(b.name());
  }

  /** Returns whether a clash would not arise in C that is written by hand. */
  private static boolean isHarmlessByHand(Symbol first, Symbol second) {
    return second.kind().isKernelOnly()
        || (first.kind().isDerived() && second.kind().isDerived())
        || (second.element() != null
            && !second.value().isEmpty()
            && second.value().equals(first.value()));
  }

  private static String advice(Family family, Symbol blamed, Symbol other) {
    String level = family.level() == Level.GENETLINK ? ", under 'protocol: genetlink-c'" : "";
    if (blamed.kind() == Symbol.Kind.ATTRIBUTE
        && other.kind() == Symbol.Kind.MAX
        && other.owner() instanceof AttributeSet) {
      return "rename the attribute, or give the maximum another name with 'attr-max-name'" + level;
    }
    Element element = blamed.element();
    return switch (blamed.kind()) {
      case CONSTANT, ENTRY, ATTRIBUTE, END, MAX ->
          "rename one, or give it a 'name-prefix' of its own" + level;
      case TAG, OPERATIONS_TAG, NOTIFICATIONS_TAG -> "give one of them another tag" + level;
      default -> element == null ? "give one of them another name" : "rename " + element.title();
    };
  }
}
