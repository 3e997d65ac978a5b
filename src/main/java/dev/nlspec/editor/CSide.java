package dev.nlspec.editor;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.code.Fact;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Link;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.SymbolLink;
import dev.nlspec.export.Dossier;
import dev.nlspec.export.Erratum;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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

  /** Returns the members of a set's or an enum's C enum for which none of some names stands. */
  Map<String, CSymbol> lacking(Element owner, Set<String> listed) {
    EnumLink link = enumOf(owner).orElse(null);
    if (link == null || dossier == null) {
      return Map.of();
    }
    Set<String> claimed = new HashSet<>();
    Set<BigInteger> taken = new HashSet<>();
    // One C enum may hold the members of several sets.
    for (EnumLink each : dossier.linkage().enums()) {
      for (SymbolLink member : each.links()) {
        CSymbol real = member.link().symbol();
        Element element = member.implied().element();
        boolean own = each.equals(link);
        if (real != null && (!own || (element != null && listed.contains(element.name())))) {
          claimed.add(real.name());
          Stream.ofNullable(own ? real.number() : null).forEach(taken::add);
        }
      }
    }
    Map<String, CSymbol> lacking = new LinkedHashMap<>();
    for (CSymbol member : link.members()) {
      if (member.name().startsWith(link.prefix())
          && !claimed.contains(member.name())
          && !isBound(member, link)) {
        String name = Spelling.fold(member.name().substring(link.prefix().length()));
        if (taken.add(requireNonNull(member.number())) && !listed.contains(name)) {
          lacking.put(name, member);
        }
      }
    }
    return lacking;
  }

  /** A name that ends in MASK or COUNT is an ordinary member if others come after it. */
  private static boolean isBound(CSymbol member, EnumLink link) {
    BigInteger number = member.number();
    return number == null
        || (CSymbol.isSentinel(member.name())
            && (number.signum() == 0
                || link.members().stream()
                    .filter(other -> !CSymbol.isSentinel(other.name()))
                    .noneMatch(
                        other -> other.number() != null && other.number().compareTo(number) > 0)));
  }
}
