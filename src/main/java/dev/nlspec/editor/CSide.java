package dev.nlspec.editor;

import dev.nlspec.c.code.Fact;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Link;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.export.Dossier;
import dev.nlspec.export.Erratum;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The evidence on a family, which may have been gathered for another version of its text. */
final class CSide {
  private final Family family;
  private final @Nullable Dossier dossier;
  private final Map<String, Element> namesakes = new HashMap<>();

  CSide(Family family, @Nullable Dossier dossier) {
    this.family = family;
    this.dossier = dossier;
    if (dossier != null) {
      Index index = Index.of(dossier.family());
      index.elements().forEach(element -> namesakes.put(key(index, element), element));
    }
  }

  private static String key(Index index, Element element) {
    return element.getClass().getSimpleName() + " " + index.pathOf(element);
  }

  private <T> Optional<T> ask(Element element, BiFunction<Dossier, Element, Optional<T>> question) {
    Element namesake = namesakes.get(key(Index.of(family), element));
    return dossier == null || namesake == null
        ? Optional.empty()
        : question.apply(dossier, namesake);
  }

  /** Returns an element's symbols in the headers. An operation's reply may have its own. */
  List<CSymbol> symbolsOf(Element element) {
    return ask(element, (known, same) -> Optional.of(symbols(known.linkage(), same)))
        .orElse(List.of());
  }

  private static List<CSymbol> symbols(Linkage linkage, Element element) {
    Link reply =
        element instanceof Operation operation ? linkage.replyOf(operation) : linkage.of(element);
    return Stream.of(linkage.of(element), reply)
        .flatMap(link -> Stream.ofNullable(link.symbol()))
        .distinct()
        .toList();
  }

  Optional<EnumLink> enumOf(Element owner) {
    return ask(owner, (known, same) -> Optional.ofNullable(known.linkage().enumOf(same)));
  }

  /** Returns the lines that declare an element, or the first member of a set or an enum. */
  List<Declaration> declarationsOf(Element element) {
    return Stream.concat(
            symbolsOf(element).stream(),
            enumOf(element).stream().flatMap(link -> link.members().stream().limit(1)))
        .map(symbol -> new Declaration(symbol.place().file(), symbol.place().line(), symbol.name()))
        .toList();
  }

  Optional<Dossier.Remark> remarkOn(Element element) {
    return element.doc().isBlank() ? ask(element, Dossier::remarkOn) : Optional.empty();
  }

  /** Returns what the code does with an attribute, each with its first place and how many more. */
  List<String> factsOf(Element element) {
    return ask(
            element,
            (known, same) ->
                same instanceof Attribute attribute
                    ? Optional.of(facts(known, attribute))
                    : Optional.empty())
        .orElse(List.of());
  }

  private static List<String> facts(Dossier dossier, Attribute attribute) {
    Map<String, List<Fact>> alike = new LinkedHashMap<>();
    for (Fact fact : dossier.factsOf(attribute)) {
      alike.computeIfAbsent(fact.words(), words -> new ArrayList<>()).add(fact);
    }
    List<String> lines = new ArrayList<>();
    alike.forEach(
        (words, facts) ->
            lines.add(
                words
                    + " ("
                    + dossier.place(facts.get(0).file().path(), facts.get(0).line())
                    + (facts.size() > 1 ? " and " + (facts.size() - 1) + " more)" : ")")));
    return lines;
  }

  /** Returns the errata of an element, unless an edit since then may have mended them. */
  List<Erratum> errataOf(Element element) {
    return dossier == null || !textOf(dossier.family()).equals(textOf(family))
        ? List.of()
        : ask(element, (known, same) -> Optional.of(known.errataOf(same))).orElse(List.of());
  }

  private static String textOf(Family family) {
    return family.source().span().source().text();
  }

  /** Returns the members of a set's or an enum's C enum that are not among the listed names. */
  Map<String, CSymbol> lacking(Element owner, Set<String> listed) {
    EnumLink link = enumOf(owner).orElse(null);
    return link == null || dossier == null
        ? Map.of()
        : new MissingMembers(dossier.linkage(), link).besides(listed);
  }
}
