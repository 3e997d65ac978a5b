package dev.nlspec.c.header;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Symbols of a spec that one C enum should hold: an enum's entries, a set's attributes, or the ids
 * of operations.
 *
 * @param name the words that name it in the spec
 */
record Run(
    Symbol.Kind kind, String name, String title, Span span, String prefix, List<Symbol> symbols) {

  static List<Run> of(Family family, List<Symbol> all) {
    CNames names = new CNames(family);
    IdentityHashMap<Element, List<Symbol>> byOwner = new IdentityHashMap<>();
    for (Symbol symbol : all) {
      if (symbol.owner() != null && symbol.element() != null) {
        byOwner.computeIfAbsent(symbol.owner(), owner -> new ArrayList<>()).add(symbol);
      }
    }
    List<Run> runs = new ArrayList<>();
    for (Enumeration values : family.enumerations()) {
      if (!values.scope().equals("user")) {
        runs.add(
            new Run(
                Symbol.Kind.ENTRY,
                values.name(),
                values.title(),
                values.span(),
                names.prefix(values),
                byOwner.getOrDefault(values, List.of())));
      }
    }
    for (AttributeSet set : family.sets()) {
      runs.add(
          new Run(
              Symbol.Kind.ATTRIBUTE,
              set.name(),
              set.title(),
              set.span(),
              names.prefix(set),
              byOwner.getOrDefault(set, List.of())));
    }
    for (Symbol.Kind kind : List.of(Symbol.Kind.OPERATION, Symbol.Kind.REPLY)) {
      runs.add(
          new Run(
              kind,
              family.name(),
              "the list of operations",
              family.source().keySpan("operations"),
              names.operationPrefix(),
              all.stream().filter(symbol -> symbol.kind() == kind).toList()));
    }
    runs.removeIf(run -> run.symbols.isEmpty());
    return runs;
  }

  /** Returns the part of a symbol's C name that is its own. */
  static String ending(Symbol symbol) {
    return CNames.upper(requireNonNull(symbol.element()).name());
  }

  /** Returns whether a name only holds a place, so that the header may call it anything. */
  static boolean isFiller(Symbol symbol) {
    Element element = symbol.element();
    return (element instanceof Attribute attribute && attribute.type().isFiller())
        || (element instanceof Operation operation && operation.isReserved())
        || ending(symbol).equals("UNSPEC");
  }
}
