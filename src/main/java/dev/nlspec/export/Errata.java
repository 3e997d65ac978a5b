package dev.nlspec.export;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.code.CodeFacts;
import dev.nlspec.c.code.Fact;
import dev.nlspec.c.code.Shape;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.SymbolLink;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the findings of the header, code and kernel checks into errata. */
final class Errata {
  /** Rules that only say how well a spec could be checked, and so give no erratum. */
  private static final Set<String> NO_CONTRADICTION = Set.of("header/unusable", "header/unlinked");

  /** Rules about an attribute's payload, whose errata are worded from the code's fact. */
  private static final Set<String> PAYLOADS =
      Set.of("code/width", "code/kind", "code/sign", "code/address", "code/byte-order");

  private final Family family;
  private final Linkage linkage;
  private final @Nullable CodeFacts code;
  private final SourcePlace.Names names;

  /** The enums whose wrong numbers have been listed already. */
  private final Set<EnumLink> renumbered = Collections.newSetFromMap(new IdentityHashMap<>());

  Errata(Family family, Linkage linkage, @Nullable CodeFacts code, SourcePlace.Names names) {
    this.family = family;
    this.linkage = linkage;
    this.code = code;
    this.names = names;
  }

  List<Erratum> of(List<Finding> findings) {
    Index index = Index.of(family);
    List<Erratum> errata = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.severity() != Severity.NOTE
          && finding.rule().matches("(header|code|kernel)/.*")
          && !NO_CONTRADICTION.contains(finding.rule())) {
        Element element = subjectOf(finding, index);
        List<Erratum> numbers =
            finding.rule().equals("header/value") ? numbers(finding, element) : null;
        errata.addAll(numbers == null ? List.of(single(finding, element)) : numbers);
      }
    }
    return errata;
  }

  /** Returns the element that a finding names, or on one of whose properties it stands. */
  private static @Nullable Element subjectOf(Finding finding, Index index) {
    Span span = finding.span();
    Element named = index.elementAt(span.start());
    if (named != null) {
      return named;
    }
    // Through an alias, several attributes can have the same checks; the message names the one.
    List<Element> limited =
        index.elements().stream()
            .filter(
                element ->
                    element instanceof Attribute attribute
                        && attribute.own().get("checks") instanceof Mapping checks
                        && checks.span().contains(span))
            .toList();
    if (limited.size() > 1) {
      List<Element> meant =
          limited.stream()
              .filter(element -> finding.message().contains(" of " + Phrases.quote(element.name())))
              .toList();
      return meant.size() == 1 ? meant.get(0) : null;
    }
    return index.elements().stream()
        .filter(element -> element.source().span().contains(span))
        .max(Comparator.comparingInt(element -> element.source().span().start()))
        .orElse(null);
  }

  /**
   * Returns an erratum for each wrong number in a finding's enum, since one finding covers several
   * and a reader needs them all. Returns null if there is no such enum, as for a constant.
   */
  private @Nullable List<Erratum> numbers(Finding finding, @Nullable Element first) {
    List<EnumLink> runs =
        linkage.enums().stream()
            .filter(
                run ->
                    (first != null && run.run().owner() == first)
                        || run.links().stream().anyMatch(link -> link.implied().element() == first))
            .toList();
    List<Erratum> errata = new ArrayList<>();
    boolean listedBefore = runs.stream().anyMatch(renumbered::contains);
    for (EnumLink run : runs) {
      if (renumbered.add(run)) {
        run.links().forEach(link -> wrongNumber(finding, run, link).ifPresent(errata::add));
      }
    }
    return errata.isEmpty() && !listedBefore ? null : errata;
  }

  private Optional<Erratum> wrongNumber(Finding finding, EnumLink run, SymbolLink link) {
    CSymbol real = link.link().symbol();
    Symbol ours = link.implied();
    if (real == null
        || real.number() == null
        || ours.number() == null
        || run.run().hasValue(ours, real.number())) {
      return Optional.empty();
    }
    String noun =
        switch (ours.kind()) {
          case ENTRY -> "value";
          case REPLY -> "reply id";
          default -> "id";
        };
    String words =
        "the header gives this the %s %s, not %s"
            .formatted(noun, real.number(), run.run().comparable(ours, real.number()));
    return Optional.of(
        new Erratum(ours.element(), finding.rule(), finding.severity(), words, placeOf(real)));
  }

  private Erratum single(Finding finding, @Nullable Element element) {
    Span witness =
        finding.related().stream()
            .map(Finding.Related::span)
            .filter(span -> span.source() != finding.span().source())
            .findFirst()
            .orElse(null);
    CSymbol symbol =
        element == null || !finding.rule().startsWith("header/")
            ? null
            : linkage.of(element).symbol();
    SourcePlace place =
        witness != null
            ? names.of(Path.of(witness.source().name()), witness.line())
            : symbol == null ? null : placeOf(symbol);
    String words =
        symbol == null
            ? finding.message()
            : finding.message().replace(" in " + symbol.place(), " in the header");
    if (element instanceof Attribute attribute
        && witness != null
        && code != null
        && PAYLOADS.contains(finding.rule())) {
      words =
          code.of(attribute).stream()
              .filter(
                  fact ->
                      fact.line() == witness.line()
                          && fact.file().path().toString().equals(witness.source().name())
                          && fact.shape().kind() != Shape.Kind.UNKNOWN)
              .findFirst()
              .map(fact -> payload(finding.rule(), attribute, fact))
              .orElse(words);
    }
    return new Erratum(element, finding.rule(), finding.severity(), words, place);
  }

  private static String payload(String rule, Attribute attribute, Fact fact) {
    String start = "the kernel " + fact.role().verb() + " this ";
    if (rule.equals("code/byte-order")) {
      return start
          + switch (fact.shape().order()) {
            case BIG -> "big-endian";
            case LITTLE -> "little-endian";
            default -> "in host order";
          };
    }
    String claimed = attribute.type() == Type.BINARY ? "bytes" : Phrases.a(attribute.typeWord());
    return start
        + "as "
        + fact.shape().words()
        + (rule.equals("code/address") ? "" : ", not as " + claimed);
  }

  private SourcePlace placeOf(CSymbol symbol) {
    return names.of(symbol.place().file(), symbol.place().line());
  }
}
