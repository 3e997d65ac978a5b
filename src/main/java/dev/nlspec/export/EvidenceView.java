package dev.nlspec.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.c.code.CodeComparison;
import dev.nlspec.c.code.CodeFacts;
import dev.nlspec.c.code.Fact;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What is known of each attribute of a family from its headers and its code. Internal. */
public final class EvidenceView {
  private final Family family;
  private final CodeFacts code;
  private final Set<Attribute> verified = Collections.newSetFromMap(new IdentityHashMap<>());

  public EvidenceView(Family family, CodeFacts code) {
    this.family = family;
    this.code = code;
    verified.addAll(CodeComparison.of(family, code).verified());
  }

  /** Returns an outline for people to read. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(family.name()));
    for (AttributeSet set : ownSets()) {
      lines.addAll(List.of("", set.noun() + " " + set.name()));
      for (Attribute attribute : set.attributes()) {
        CSymbol symbol = code.linkage().of(attribute).symbol();
        String name = symbol == null ? "" : ", " + symbol.name() + " in " + symbol.place();
        lines.add(
            "  " + attribute.name() + " (" + attribute.typeWord() + name + ")" + doubt(attribute));
        code.of(attribute)
            .forEach(
                fact ->
                    lines.add(
                        "    " + fact.file().path() + ":" + fact.line() + ": " + fact.words()));
      }
    }
    return lines.stream().map(line -> Phrases.visible(line) + "\n").collect(joining());
  }

  private String doubt(Attribute attribute) {
    if (verified.contains(attribute)) {
      return "";
    }
    return ": not verified, since "
        + (code.symbolOf(attribute).isEmpty()
            ? "no header has its symbol"
            : code.of(attribute).isEmpty()
                ? "no use was found in the code"
                : "these uses leave its type open");
  }

  /**
   * Returns a tab-separated row for each fact: file, set, attribute, symbol, role, payload, and the
   * place.
   */
  public String table(String file) {
    StringBuilder rows = new StringBuilder();
    for (AttributeSet set : ownSets()) {
      for (Attribute attribute : set.attributes()) {
        for (Fact fact : code.of(attribute)) {
          rows.append(
              Stream.of(
                      file,
                      set.name(),
                      attribute.name(),
                      code.symbolOf(attribute),
                      fact.role().word(),
                      fact.shape().words(),
                      fact.file().path() + ":" + fact.line())
                  .map(Phrases::visible)
                  .collect(joining("\t", "", "\n")));
        }
      }
    }
    return rows.toString();
  }

  private List<AttributeSet> ownSets() {
    return family.sets().stream().filter(set -> !set.isSubset()).toList();
  }

  ObjectNode json(Attribute attribute) {
    ObjectNode node = Json.object().put("verified", verified.contains(attribute.origin()));
    CSymbol symbol = code.linkage().of(attribute).symbol();
    if (symbol != null) {
      node.put("symbol", symbol.name())
          .put("header", symbol.header())
          .put("line", symbol.place().line());
    }
    ArrayNode facts = node.putArray("facts");
    for (Fact fact : code.of(attribute)) {
      facts
          .addObject()
          .put("role", fact.role().word())
          .put("payload", fact.shape().words())
          .put("in", fact.owner())
          .put("file", fact.file().path().toString())
          .put("line", fact.line());
    }
    return node;
  }

  Family family() {
    return family;
  }
}
