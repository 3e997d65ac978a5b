package dev.nlspec.site.view;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.c.code.Requirements;
import dev.nlspec.c.gen.CText;
import dev.nlspec.export.Timeline;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.Group;
import dev.nlspec.model.Index;
import dev.nlspec.model.Level;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.site.text.Doc;
import dev.nlspec.site.text.DocReader;
import dev.nlspec.site.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out one family's {@link Page}. */
public final class PageBuilder {
  private static final int SUMMARY_WIDTH = 160;

  private final Family family;
  private final Anchors anchors;
  private final ShownNames names;
  private final @Nullable EvidenceWords evidence;
  private final Timeline timeline;
  private final Usage usage;
  private final FieldWords words;
  private final DocReader reader;
  private final KernelTable support;
  private final Map<String, List<Text>> marks;
  private final Map<String, Doc> docs = new HashMap<>();
  private final IdentityHashMap<Element, Doc> docsWithEvidence = new IdentityHashMap<>();

  private final IdentityHashMap<Element, Integer> headerLines = new IdentityHashMap<>();

  /**
   * Prepares the page of a family.
   *
   * @param header the lines of its header preview
   * @param kernels the kernels to compare it with, by their labels
   */
  public PageBuilder(
      Family family, Anchors anchors, List<CText.Line> header, Map<String, Snapshot> kernels) {
    this(family, anchors, header, kernels, null, Timeline.NONE);
  }

  /** Prepares a page that has evidence, unless that is null. Internal. */
  public PageBuilder(
      Family family,
      Anchors anchors,
      List<CText.Line> header,
      Map<String, Snapshot> kernels,
      @Nullable EvidenceWords evidence,
      Timeline timeline) {
    this.timeline = timeline;
    this.evidence = evidence;
    this.family = family;
    this.anchors = anchors;
    this.names = new ShownNames(family, evidence == null ? null : evidence.dossier);
    this.usage = new Usage(Index.of(family), anchors);
    this.words = new FieldWords(family, anchors);
    this.support = KernelTable.of(family, anchors, kernels);
    this.marks = support.marks();
    this.reader = new DocReader(names.anchors(anchors));
    for (int i = 0; i < header.size(); i++) {
      Element element = header.get(i).element();
      if (element != null) {
        headerLines.putIfAbsent(element, i + 1);
      }
    }
  }

  public Page build(String slug, String specPath) {
    Trees trees =
        new Trees(
            family,
            anchors,
            this::docOf,
            element -> evidence == null ? "" : evidence.errataOf(element));
    Requirements requirements =
        evidence == null ? Requirements.UNKNOWN : evidence.dossier.requirements();
    OperationViews views =
        new OperationViews(
            family,
            anchors,
            trees,
            new CallLine(family, specPath, requirements),
            names,
            requirements);
    List<Page.OperationView> operations =
        family.operations().stream()
            .map(operation -> views.of(operation, head(operation, views.facts(operation))))
            .toList();
    List<Element> documentable = family.documentable();
    long documented = documentable.stream().filter(element -> !element.doc().isBlank()).count();
    Doc doc = doc(family.doc());
    return new Page(
        family.name(),
        slug,
        family.level().word(),
        doc,
        doc.summary(SUMMARY_WIDTH),
        documentable.isEmpty() ? 100 : (int) (documented * 100 / documentable.size()),
        family.sets().stream()
            .filter(set -> !set.isSubset())
            .mapToInt(set -> set.attributes().list().size())
            .sum(),
        overview(),
        operations,
        family.sets().stream().map(this::set).toList(),
        family.definitions().stream().map(this::definition).toList(),
        family.subMessages().stream().map(this::subMessage).toList(),
        family.groups().stream().map(this::group).toList(),
        support,
        trees.branches(),
        evidence == null ? EvidenceWords.Summary.NONE : evidence.summary(),
        timeline.exists());
  }

  private List<Page.Fact> overview() {
    List<Page.Fact> facts = new ArrayList<>();
    facts.add(new Page.Fact("Level", Text.code(family.level().word())));
    facts.add(
        family.isRaw()
            ? new Page.Fact("Protocol number", Text.of(String.valueOf(family.protocolNumber())))
            : new Page.Fact("Version", Text.of(family.version())));
    boolean byHand = family.isRaw() || family.level() == Level.GENETLINK_LEGACY;
    facts.add(
        new Page.Fact(
            "Header",
            family.isRaw() && !family.source().has("uapi-header")
                ? Text.plain("not named in the spec")
                : Text.code("<" + family.uapiHeader() + ">")));
    if (names.areReal()) {
      facts.add(
          new Page.Fact(
              "C names",
              Text.plain("from the headers; an element without one was not found there")));
    } else if (evidence != null) {
      facts.add(
          new Page.Fact("C names", Text.plain("derived from the spec, since no header was found")));
    } else if (byHand) {
      facts.add(
          new Page.Fact(
              "C names", Text.plain("derived from the spec; a header written by hand may differ")));
    }
    facts.add(
        new Page.Fact(
            "Message ids",
            Text.plain(
                family.isDirectional()
                    ? "one sequence for each direction"
                    : "one for a request and its reply")));
    ChangeLogBuilder.fact(timeline).ifPresent(facts::add);
    if (!family.groups().isEmpty()) {
      facts.add(
          new Page.Fact(
              "Multicast groups",
              Text.joined(", ", family.groups().stream().map(anchors::link).toList())));
    }
    return facts;
  }

  private Doc doc(String text) {
    return docs.computeIfAbsent(text, reader::read);
  }

  private Doc docOf(Element element) {
    EvidenceWords words = evidence;
    return words == null
        ? doc(element.doc())
        : docsWithEvidence.computeIfAbsent(
            element, key -> words.docOf(element).orElseGet(() -> doc(element.doc())));
  }

  private Page.Head head(Element element, List<Text> facts) {
    Element origin = element instanceof Attribute attribute ? attribute.origin() : element;
    List<Text> all = new ArrayList<>(facts);
    if (element instanceof Definition definition && definition.header() != null) {
      all.add(Text.of("defined in ", Text.code("<" + definition.header() + ">")));
    }
    ChangeLogBuilder.mark(timeline, element).ifPresent(all::add);
    all.addAll(marks.getOrDefault(anchors.of(origin), List.of()));
    return new Page.Head(
        anchors.of(element),
        element.noun(),
        element.name(),
        names.of(element),
        headerLines.getOrDefault(origin, 0),
        element.span().line(),
        docOf(element),
        all,
        usage.of(element),
        evidence == null ? Notes.NONE : evidence.notesOn(element));
  }

  private Page.Section set(AttributeSet set) {
    List<Text> facts = new ArrayList<>();
    if (set.subsetOf() != null) {
      facts.add(
          Text.of("subset of ", anchors.link(set.subsetOf(), family.sets().find(set.subsetOf()))));
    }
    if (set.header() != null) {
      facts.add(Text.of("defined in ", Text.code("<" + set.header() + ">")));
    }
    return new Page.Section(
        head(set, facts),
        "Id",
        "Type",
        set.attributes().stream()
            .map(a -> new Page.Row(head(a, words.facts(a)), String.valueOf(a.id()), words.type(a)))
            .toList(),
        List.of());
  }

  private Page.Section definition(Definition definition) {
    if (definition instanceof Enumeration values) {
      List<Text> facts =
          values.isFlags()
              ? List.of(Text.plain("all flags: 0x" + values.mask().toString(16)))
              : List.of();
      return new Page.Section(
          head(values, facts),
          "Value",
          values.isFlags() ? "Mask" : "",
          values.entries().stream()
              .map(
                  entry ->
                      new Page.Row(
                          head(entry, List.of()),
                          entry.value().toString(),
                          values.isFlags()
                              ? Text.of(
                                  Text.code("0x" + entry.bit().toString(16)),
                                  " (bit " + entry.position() + ")")
                              : Text.EMPTY))
              .toList(),
          List.of());
    }
    if (definition instanceof Struct struct) {
      return new Page.Section(
          head(
              struct,
              struct.size() == null
                  ? List.of()
                  : List.of(Text.plain(count(struct.size(), "byte") + ", packed"))),
          "Offset",
          "Type",
          struct.members().stream()
              .map(
                  m ->
                      new Page.Row(
                          head(m, words.facts(m)),
                          m.offset() == null ? "?" : m.offset().toString(),
                          words.type(m)))
              .toList(),
          ByteLayout.of(struct, anchors));
    }
    return new Page.Section(
        head(definition, List.of(Text.of("value ", Text.code(((Constant) definition).text())))),
        "",
        "",
        List.of(),
        List.of());
  }

  private Page.Section subMessage(SubMessage message) {
    List<Page.Row> rows = new ArrayList<>();
    for (Format format : message.formats()) {
      List<Text> parts = new ArrayList<>();
      if (format.fixedHeader() != null) {
        parts.add(
            Text.of(
                "struct ",
                anchors.link(format.fixedHeader(), family.struct(format.fixedHeader()))));
      }
      if (format.attributeSet() != null) {
        parts.add(
            Text.of(
                "attributes of ",
                anchors.link(format.attributeSet(), family.sets().find(format.attributeSet()))));
      }
      rows.add(
          new Page.Row(
              head(format, List.of()),
              "",
              parts.isEmpty() ? Text.plain("empty") : Text.joined(", then ", parts)));
    }
    return new Page.Section(
        head(message, List.of(Text.plain("the selector's value names the format"))),
        "",
        "Payload",
        rows,
        List.of());
  }

  private Page.Row group(Group group) {
    return new Page.Row(
        head(group, group.flags().stream().map(Text::plain).toList()),
        group.value() == null ? "" : group.value().toString(),
        Text.EMPTY);
  }
}
