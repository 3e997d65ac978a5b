package dev.nlspec.editor;

import dev.nlspec.engine.Loaded;
import dev.nlspec.export.Dossier;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.yaml.Mapping;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers an editor's questions about one version of one buffer. All offsets and spans, given and
 * returned, are those of the buffer's text, in UTF-16 units; an offset outside it finds nothing. It
 * is immutable, and serves all threads. Internal.
 */
public final class Assistant {
  private final Buffer buffer;
  private final Family family;

  /**
   * Takes a buffer and what is known about it.
   *
   * @param spec the last version of the buffer that had a family; if none had, any version
   * @param text the buffer as it is now, which need not parse
   * @param evidence that of any version of the spec, or null while there is none
   */
  public Assistant(Loaded spec, Source text, @Nullable Dossier evidence) {
    Family known = spec.spec().family();
    this.family = known != null ? known : Family.resolve(Mapping.empty(text.span(0, 0)));
    this.buffer = new Buffer(spec.spec().document().source(), text);
  }

  /** Returns the implicit numbers from one offset to another, both included, in reading order. */
  public List<Hint> hints(int start, int end) {
    return List.of();
  }

  /** Describes the element or the key at an offset. */
  public Optional<Hover> hover(int offset) {
    return Optional.empty();
  }

  /** Returns where the name at an offset is declared. A selector may stand for several fields. */
  public List<Span> definitions(int offset) {
    Element element = Index.of(family).elementAt(buffer.earlier(offset));
    return element == null
        ? List.of()
        : buffer.moved(Index.declarationOf(element)).stream().toList();
  }

  /** Returns the references to the element at an offset and its declaration, in reading order. */
  public List<Occurrence> occurrences(int offset) {
    return List.of();
  }

  /** Returns where the C headers declare the element at an offset. */
  public List<Declaration> declarations(int offset) {
    return List.of();
  }

  /** Returns the elements, each with its members, in reading order. */
  public List<Heading> outline() {
    return List.of();
  }

  /** Returns the name that a rename at an offset would change. */
  public Answer<Span> prepareRename(int offset) {
    return new Answer.Refused<>("there is nothing to rename here");
  }

  /** Returns the disjoint edits that rename the element at an offset, with all its uses. */
  public Answer<List<Edit>> rename(int offset, String name) {
    return new Answer.Refused<>("there is nothing to rename here");
  }

  /** Returns what may be written at an offset, best first. The editor filters it by the word. */
  public List<Proposal> complete(int offset) {
    return List.of();
  }
}
