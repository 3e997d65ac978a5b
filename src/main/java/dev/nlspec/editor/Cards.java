package dev.nlspec.editor;

import static java.util.stream.Collectors.joining;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Identifier;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Index;
import dev.nlspec.model.Member;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the description of an element, in Markdown, that hovers and completions show. */
record Cards(Family family, CSide evidence) {
  private static final int MOST_LISTED = 12;

  /** The keys that a card shows in another way, or that hold whole lists of elements. */
  private static final Set<String> LEFT_OUT =
      Set.of("name", "doc", "type", "value", "entries", "attributes");

  /** Returns an element's type and numbers, as one line of plain text. */
  String summary(Element element) {
    String kind = element instanceof Field field ? field.fullTypeWord() : element.noun();
    String numbers = new Numbers(family).of(element);
    return Phrases.visible(
        kind + (numbers.isEmpty() ? "" : numbers.startsWith("=") ? " " : ", ") + numbers);
  }

  String of(Element element) {
    Element owner = Index.of(family).ownerOf(element);
    String numbers = new Numbers(family).of(element);
    String title =
        element.noun()
            + " "
            + Markdown.code(element.name())
            + (owner == null ? "" : " of " + Markdown.code(owner.name()))
            + (numbers.isEmpty() ? "" : ": " + Markdown.code(numbers.replaceFirst("^= ", "")));
    List<String> facts = evidence.factsOf(element);
    List<String> errata =
        evidence.errataOf(element).stream()
            .map(each -> each.words() + (each.place() == null ? "" : " (" + each.place() + ")"))
            .toList();
    return Stream.of(
            title,
            bullets(Stream.concat(cNames(element).stream(), properties(element).stream())),
            Markdown.prose(element.doc()),
            evidence
                .remarkOn(element)
                .map(
                    remark ->
                        Markdown.text("From " + remark.place() + ":")
                            + " "
                            + Markdown.prose(remark.text()))
                .orElse(""),
            section("In the kernel's code:", facts),
            section("Where the kernel differs:", errata),
            section("Entries:", entries(element)))
        .filter(part -> !part.isEmpty())
        .collect(joining("\n\n"));
  }

  private List<String> cNames(Element element) {
    List<String> real = new ArrayList<>();
    for (CSymbol symbol : evidence.symbolsOf(element)) {
      String name = (element instanceof Struct ? "struct " : "") + symbol.name();
      real.add("C: " + Markdown.code(name) + " in " + Markdown.text(symbol.place().toString()));
    }
    evidence
        .enumOf(element)
        .ifPresent(
            link ->
                real.add(
                    "C: "
                        + Markdown.code(
                            link.tag() == null ? link.prefix() + "*" : "enum " + link.tag())
                        + " in "
                        + Markdown.text(link.header())));
    String derived = real.isEmpty() ? derivedName(element) : null;
    return derived == null ? real : List.of("C, as derived: " + Markdown.code(derived));
  }

  private @Nullable String derivedName(Element element) {
    SymbolTable table = SymbolTable.of(family);
    Identifier own = table.find(element);
    String tag = table.tagOf(element);
    if (own != null) {
      return own.text();
    } else if (tag != null) {
      return (element instanceof Struct ? "struct " : "enum ") + tag;
    } else if (element instanceof AttributeSet set && !set.isSubset()) {
      return new CNames(family).prefix(set) + "*";
    }
    return element instanceof Enumeration values ? new CNames(family).prefix(values) + "*" : null;
  }

  private List<String> properties(Element element) {
    Map<String, String> shown = new LinkedHashMap<>();
    if (element instanceof Field field) {
      shown.put("type", field.typeWord());
    }
    addWritten(element.source(), shown);
    if (element instanceof Attribute attribute) {
      addWritten(attribute.checks().source(), shown);
      attribute.checks().limits().forEach((key, limit) -> shown.put(key, limit.toString()));
      if (attribute.parent() != null) {
        shown.put("from", attribute.origin().set());
      }
    } else if (element instanceof Member member && member.size() != null) {
      shown.put("size", Phrases.count(member.size(), "byte"));
    } else if (element instanceof Entry entry && entry.isFlag()) {
      shown.put("bit", entry.position().toString());
    } else if (element instanceof Operation operation && operation.isCall()) {
      shown.put("modes", operation.modes().stream().map(Mode::word).collect(joining(", ")));
    }
    return shown.entrySet().stream()
        .map(pair -> Markdown.text(pair.getKey()) + ": " + Markdown.code(pair.getValue()))
        .toList();
  }

  private static void addWritten(Mapping source, Map<String, String> shown) {
    for (Mapping.Pair pair : source.pairs()) {
      String key = pair.key().text();
      String value =
          source.text(key, source.scalars(key).stream().map(Scalar::text).collect(joining(", ")));
      if (!value.isEmpty() && !LEFT_OUT.contains(key)) {
        shown.put(key, value);
      }
    }
  }

  private List<String> entries(Element element) {
    return element instanceof Enumeration values
        ? values.entries().stream()
            .map(entry -> entry.name() + " " + new Numbers(family).of(entry))
            .toList()
        : List.of();
  }

  private static String section(String heading, List<String> lines) {
    int more = lines.size() - MOST_LISTED;
    return lines.isEmpty()
        ? ""
        : heading
            + "\n\n"
            + bullets(lines.stream().limit(MOST_LISTED).map(Markdown::text))
            + (more > 0 ? "\n- and " + more + " more" : "");
  }

  private static String bullets(Stream<String> lines) {
    return lines.map(line -> "- " + line).collect(joining("\n"));
  }
}
