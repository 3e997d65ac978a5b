package dev.nlspec.export;

import dev.nlspec.c.code.CodeFacts;
import dev.nlspec.c.code.Fact;
import dev.nlspec.c.code.Requirements;
import dev.nlspec.c.doc.HeaderComment;
import dev.nlspec.c.doc.HeaderComments;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the evidence tells a reader about one family. It is immutable. Internal. */
public final class Dossier {
  /**
   * What has been gathered. Internal.
   *
   * @param code null if no code was read
   */
  public record Sources(
      Linkage linkage,
      @Nullable CodeFacts code,
      Requirements requirements,
      HeaderComments comments,
      SourcePlace.Names names) {}

  /** How much one kind of evidence has verified, or why it has not. Internal. */
  public record Verified(String by, String share) {}

  /** A comment in a header. Internal. */
  public record Remark(String text, SourcePlace place) {}

  private final Family family;
  private final Sources sources;
  private final List<Verified> verified;
  private final List<Erratum> errata;
  private final IdentityHashMap<Element, List<Erratum>> byElement = new IdentityHashMap<>();
  private final boolean linked;

  /** Takes the findings that have passed triage. */
  public Dossier(Family family, Sources sources, List<Finding> findings, List<Verified> verified) {
    this(
        family,
        sources,
        verified.stream(),
        new Errata(family, sources.linkage, sources.code, sources.names).of(findings).stream());
  }

  private Dossier(Family family, Sources sources, Stream<Verified> verified, Stream<Erratum> all) {
    this.family = family;
    this.sources = sources;
    this.verified = verified.toList();
    this.errata = all.toList();
    for (Erratum erratum : errata) {
      if (erratum.element() != null) {
        byElement.computeIfAbsent(erratum.element(), element -> new ArrayList<>()).add(erratum);
      }
    }
    this.linked =
        Index.of(family).elements().stream()
            .anyMatch(element -> sources.linkage.of(element).symbol() != null);
  }

  /** Returns this with what the comparison with a kernel has found and covered. */
  public Dossier withKernel(String label, List<Finding> findings, String coverage) {
    Stream<Erratum> more =
        new Errata(family, sources.linkage, null, sources.names)
            .of(findings).stream()
                .map(
                    erratum ->
                        new Erratum(
                            erratum.element(),
                            erratum.rule(),
                            erratum.severity(),
                            erratum.words() + " (" + label + ")",
                            null));
    return new Dossier(
        family,
        sources,
        Stream.concat(verified.stream(), Stream.of(new Verified("kernel " + label, coverage))),
        Stream.concat(errata.stream(), more));
  }

  public Family family() {
    return family;
  }

  public Linkage linkage() {
    return sources.linkage;
  }

  public Requirements requirements() {
    return sources.requirements;
  }

  @Nullable CodeFacts code() {
    return sources.code;
  }

  /**
   * Returns whether any header of the family was found. Without one, only derived names can be
   * shown.
   */
  public boolean hasHeader() {
    return linked;
  }

  /** Returns an element's name in the headers, which for an enum or a struct is its tag. */
  public Optional<String> nameOf(Element element) {
    EnumLink link = element instanceof Enumeration ? sources.linkage.enumOf(element) : null;
    return link != null ? Optional.ofNullable(link.tag()) : symbolOf(element).map(CSymbol::name);
  }

  private Optional<CSymbol> symbolOf(Element element) {
    return Optional.ofNullable(sources.linkage.of(element).symbol());
  }

  public Optional<String> replyNameOf(Operation operation) {
    return Optional.ofNullable(sources.linkage.replyOf(operation).symbol()).map(CSymbol::name);
  }

  /** Returns the line that declares an element, or the first member of a set or an enum. */
  public Optional<SourcePlace> declarationOf(Element element) {
    return symbolOf(element)
        .or(
            () ->
                Optional.ofNullable(sources.linkage.enumOf(element))
                    .flatMap(link -> link.members().stream().findFirst()))
        .map(symbol -> place(symbol.place().file(), symbol.place().line()));
  }

  /** Returns the header's comment on an element that has no doc in the spec. */
  public Optional<Remark> remarkOn(Element element) {
    return !element.doc().isBlank()
        ? Optional.empty()
        : commentOn(element)
            .map(comment -> new Remark(comment.text(), place(comment.file(), comment.line())));
  }

  private Optional<HeaderComment> commentOn(Element element) {
    EnumLink link =
        element instanceof AttributeSet set && set.isSubset()
            ? null
            : sources.linkage.enumOf(element);
    return link == null
        ? symbolOf(element).flatMap(sources.comments::of)
        : link.members().stream().findFirst().flatMap(sources.comments::ofEnumWith);
  }

  public List<Erratum> errata() {
    return errata;
  }

  /**
   * Returns an element's errata. A subset's member has those of its parent too, unless it has a
   * type or limits of its own.
   */
  public List<Erratum> errataOf(Element element) {
    List<Erratum> own = byElement.getOrDefault(element, List.of());
    if (element instanceof Attribute attribute && attribute.parent() != null) {
      boolean retyped = attribute.own().has("type") || attribute.own().has("byte-order");
      return Stream.concat(
              own.stream(),
              errataOf(attribute.parent()).stream()
                  .filter(
                      erratum ->
                          !attribute.own().has("checks") || !erratum.rule().endsWith("/limit"))
                  .filter(
                      erratum ->
                          (!retyped || erratum.rule().startsWith("header/"))
                              && own.stream()
                                  .noneMatch(other -> other.rule().equals(erratum.rule()))))
          .toList();
    }
    return own;
  }

  public List<Fact> factsOf(Attribute attribute) {
    return sources.code == null ? List.of() : sources.code.of(attribute);
  }

  public SourcePlace place(Path file, int line) {
    return sources.names.of(file, line);
  }

  public List<Verified> verified() {
    return verified;
  }
}
