package dev.nlspec.site.view;

import dev.nlspec.c.code.Fact;
import dev.nlspec.export.Dossier;
import dev.nlspec.export.Erratum;
import dev.nlspec.export.SourcePlace;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Index;
import dev.nlspec.site.text.Doc;
import dev.nlspec.site.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a family's {@link Dossier} in the words and links of its pages. Internal. */
public final class EvidenceWords {
  /** A common attribute is read in a hundred places, and the first few are enough to start from. */
  private static final int MOST_PLACES = 4;

  private static final Pattern BLANK_LINE = Pattern.compile("\n\\s*\n");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private static final Map<Fact.Role, String> ROLES =
      new EnumMap<>(
          Map.of(Fact.Role.SENT, "sent", Fact.Role.READ, "read", Fact.Role.ACCEPTED, "validated"));

  /**
   * What a family's pages say of its evidence as a whole. Internal.
   *
   * @param checked whether there was any evidence
   * @param described how many elements have text from a header only, in percent
   */
  public record Summary(
      boolean checked, List<Page.Fact> verified, List<Notes.Correction> errata, int described) {
    static final Summary NONE = new Summary(false, List.of(), List.of(), 0);
  }

  final Dossier dossier;
  private final Anchors anchors;
  private final Function<SourcePlace, String> urls;

  /** Takes the address of each line of C, which is empty if it has none. */
  public EvidenceWords(Dossier dossier, Anchors anchors, Function<SourcePlace, String> urls) {
    this.dossier = dossier;
    this.anchors = anchors;
    this.urls = urls;
  }

  Summary summary() {
    List<Element> all = dossier.family().documentable();
    long own = all.stream().filter(element -> !element.doc().isBlank()).count();
    long both = own + all.stream().filter(element -> dossier.remarkOn(element).isPresent()).count();
    return new Summary(
        true,
        dossier.verified().stream()
            .map(line -> new Page.Fact(line.by(), Text.plain(line.share())))
            .toList(),
        dossier.errata().stream()
            .sorted(Comparator.comparing(Erratum::severity).reversed())
            .map(this::correction)
            .toList(),
        all.isEmpty() ? 0 : (int) (both * 100 / all.size() - own * 100 / all.size()));
  }

  /** A comment is plain text, so nothing in it is taken for markup. */
  Optional<Doc> docOf(Element element) {
    return dossier
        .remarkOn(element)
        .map(
            remark ->
                new Doc(
                    Stream.of(BLANK_LINE.split(remark.text()))
                        .<Doc.Block>map(
                            paragraph ->
                                new Doc.Paragraph(
                                    Text.plain(SPACES.matcher(paragraph.strip()).replaceAll(" "))))
                        .toList()));
  }

  Notes notesOn(Element element) {
    return new Notes(
        dossier.declarationOf(element).map(this::cite).stream().toList(),
        dossier.remarkOn(element).map(remark -> cite(remark.place())).stream().toList(),
        dossier.errataOf(element).stream().map(this::correction).toList(),
        element instanceof Attribute attribute && attribute.parent() == null
            ? uses(attribute)
            : List.of());
  }

  /** Returns an element's errata on one line, for a tree. */
  String errataOf(Element element) {
    return dossier.errataOf(element).stream()
        .filter(erratum -> !erratum.rule().matches("code/unlisted|header/unknown-name"))
        .map(
            erratum ->
                erratum.words()
                    + (erratum.place() == null ? "" : " (" + cite(erratum.place()).label() + ")"))
        .collect(Collectors.joining("; "));
  }

  private List<Notes.Uses> uses(Attribute attribute) {
    List<Notes.Uses> uses = new ArrayList<>();
    ROLES.forEach(
        (role, word) -> {
          Map<String, Fact> byOwner = new LinkedHashMap<>();
          dossier.factsOf(attribute).stream()
              .filter(fact -> fact.role() == role)
              .forEach(fact -> byOwner.putIfAbsent(fact.file().path() + " " + fact.owner(), fact));
          if (!byOwner.isEmpty()) {
            uses.add(
                new Notes.Uses(
                    word,
                    byOwner.values().stream()
                        .limit(MOST_PLACES)
                        .map(
                            fact ->
                                cite(dossier.place(fact.file().path(), fact.line()), fact.owner()))
                        .toList(),
                    Math.max(0, byOwner.size() - MOST_PLACES)));
          }
        });
    return uses;
  }

  private Notes.Correction correction(Erratum erratum) {
    Element element = erratum.element();
    Element owner = element == null ? null : Index.of(dossier.family()).ownerOf(element);
    String anchor = element == null ? "" : anchors.of(element);
    return new Notes.Correction(
        anchor.isEmpty() ? "overview" : anchor,
        element == null
            ? dossier.family().name()
            : (owner == null ? "" : owner.name() + " / ") + element.name(),
        erratum.severity().word(),
        erratum.words(),
        Stream.ofNullable(erratum.place()).map(this::cite).toList());
  }

  private Notes.Citation cite(SourcePlace place) {
    return cite(place, place.toString().substring(place.file().lastIndexOf('/') + 1));
  }

  private Notes.Citation cite(SourcePlace place, String label) {
    return new Notes.Citation(place.toString(), label, urls.apply(place));
  }
}
