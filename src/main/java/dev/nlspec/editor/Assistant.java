package dev.nlspec.editor;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.nlspec.engine.Loaded;
import dev.nlspec.export.Dossier;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers an editor's questions about one version of one buffer. All offsets and spans, given and
 * returned, are those of the buffer's text, in UTF-16 units; an offset outside it finds nothing. It
 * is immutable, and serves all threads. Internal.
 */
public final class Assistant {
  private final Loaded spec;
  private final Family family;
  private final Buffer buffer;
  private final Navigation navigation;
  private final @Nullable Dossier evidence;

  /**
   * Takes a buffer and what is known about it.
   *
   * @param spec the last version of the buffer that had a family; if none had, any version
   * @param text the buffer as it is now, which need not parse
   * @param evidence that of any version of the spec, or null while there is none
   */
  public Assistant(Loaded spec, Source text, @Nullable Dossier evidence) {
    Family known = spec.spec().family();
    this.spec = spec;
    this.family = known != null ? known : Family.resolve(Mapping.empty(text.span(0, 0)));
    this.buffer = new Buffer(spec.spec().document().source(), text);
    this.navigation = new Navigation(family);
    this.evidence = evidence;
  }

  private Cards cards(Family version) {
    return new Cards(version, new CSide(version, evidence));
  }

  private Optional<Navigation.Name> nameAt(int offset) {
    return navigation
        .nameAt(buffer.earlier(offset))
        .flatMap(
            name ->
                buffer.moved(name.span()).map(span -> new Navigation.Name(span, name.elements())));
  }

  /** Returns the implicit numbers from one offset to another, both included, in reading order. */
  public List<Hint> hints(int start, int end) {
    Source before = spec.spec().document().source();
    List<Hint> hints = new ArrayList<>();
    for (Hint hint : new Numbers(family).hints()) {
      buffer
          .moved(before.span(Math.max(0, hint.offset() - 1), hint.offset()))
          .filter(span -> start <= span.end() && span.end() <= end)
          .ifPresent(span -> hints.add(new Hint(span.end(), hint.label())));
    }
    return hints;
  }

  /** Describes the element or the key at an offset. */
  public Optional<Hover> hover(int offset) {
    return nameAt(offset)
        .map(
            name ->
                new Hover(
                    name.span(),
                    name.elements().stream()
                        .map(cards(family)::of)
                        .collect(joining("\n\n---\n\n"))))
        .or(
            () ->
                Sketch.at(buffer.text().text(), offset)
                    .flatMap(twig -> Language.of(spec, family).hover(twig, buffer.text())));
  }

  /**
   * Returns where the name at an offset is declared, or for an alias of anything else, its anchor.
   * A selector may stand for several fields.
   */
  public List<Span> definitions(int offset) {
    int earlier = buffer.earlier(offset);
    List<Span> declared = navigation.definitions(earlier);
    Stream<Span> found =
        declared.isEmpty()
            ? new Anchors(spec.spec().document()).ofAliasAt(earlier).stream()
            : declared.stream();
    return found.flatMap(span -> buffer.moved(span).stream()).toList();
  }

  /** Returns the references to the element at an offset and its declaration, in reading order. */
  public List<Occurrence> occurrences(int offset) {
    List<Occurrence> found = new ArrayList<>();
    for (Occurrence place : navigation.occurrences(buffer.earlier(offset))) {
      buffer
          .moved(place.span())
          .ifPresent(span -> found.add(new Occurrence(span, place.isDeclaration())));
    }
    return found;
  }

  /** Returns where the C headers declare the element at an offset. */
  public List<Declaration> declarations(int offset) {
    CSide headers = new CSide(family, evidence);
    return nameAt(offset).stream()
        .flatMap(name -> name.elements().stream())
        .flatMap(element -> headers.declarationsOf(element).stream())
        .distinct()
        .toList();
  }

  /** Returns the elements, each with its members, in reading order. */
  public List<Heading> outline() {
    return new Headings(family, cards(family), buffer).all();
  }

  /** Returns the name that a rename at an offset would change. */
  public Answer<OldName> prepareRename(int offset) {
    return renaming(
        offset,
        (name, renaming) ->
            renaming
                .obstacle()
                .<Answer<OldName>>map(Answer.Refused::new)
                .orElseGet(
                    () ->
                        new Answer.Given<>(
                            new OldName(name.span(), name.elements().get(0).name()))));
  }

  /** Returns the disjoint edits that rename the element at an offset, with all its uses. */
  public Answer<List<Edit>> rename(int offset, String name) {
    return renaming(
        offset,
        (old, renaming) -> {
          Answer<List<Edit>> answer = renaming.to(name);
          return answer instanceof Answer.Given<List<Edit>> edits
              ? new Answer.Given<>(edits.value().stream().map(this::moved).toList())
              : answer;
        });
  }

  private Edit moved(Edit edit) {
    return new Edit(buffer.moved(edit.span()).orElseThrow(), edit.replacement());
  }

  /**
   * An older tree may lack uses that have been typed since, so a rename needs a text that parses.
   */
  private <T> Answer<T> renaming(
      int offset, BiFunction<Navigation.Name, Renaming, Answer<T>> request) {
    if (!buffer.isUnchanged() || spec.spec().family() == null) {
      return new Answer.Refused<>("the text cannot be read as a spec; mend that before you rename");
    }
    Navigation.Name name = nameAt(offset).orElse(null);
    if (name == null) {
      return new Answer.Refused<>("there is no name of an element here");
    }
    return request.apply(name, new Renaming(spec, family, name.elements().get(0)));
  }

  /** Returns what may be written at an offset, best first. The editor filters it by the word. */
  public List<Proposal> complete(int offset) {
    Source text = buffer.text();
    Twig twig = Sketch.at(text.text(), offset).orElse(null);
    if (twig == null) {
      return List.of();
    }
    Family known = spec.spec().family() != null ? family : withoutLine(text.lineOf(offset));
    return new Completion(Language.of(spec, known), cards(known), twig, text, offset).proposals();
  }

  /** A text that has never parsed is most likely broken on the line that is being typed. */
  private Family withoutLine(int line) {
    Source rest = Edit.apply(buffer.text(), List.of(new Edit(buffer.text().lineSpan(line), "")));
    return requireNonNullElse(Spec.of(spec.spec().file(), Document.parse(rest)).family(), family);
  }
}
