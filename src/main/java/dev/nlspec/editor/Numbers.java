package dev.nlspec.editor;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Index;
import dev.nlspec.model.Member;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts the ids, values and offsets of a family's elements into words, for hints and hovers. */
record Numbers(Family family) {
  /** Returns the numbers that are not written, one hint for each place, in reading order. */
  List<Hint> hints() {
    Map<Integer, Set<String>> labels = new TreeMap<>();
    for (Element element : Index.of(family).elements()) {
      String label = words(element, true);
      if (!label.isEmpty()) {
        labels.computeIfAbsent(placeOf(element).end(), at -> new LinkedHashSet<>()).add(label);
      }
    }
    // Elements that share their text through an alias may still have different numbers.
    return labels.entrySet().stream()
        .map(place -> new Hint(place.getKey(), String.join(" / ", place.getValue())))
        .toList();
  }

  /** Returns an element's name, or else what stands for the element in its own list. */
  static Span placeOf(Element element) {
    Span item = element.source().site();
    Span name = Index.nameOf(element).site();
    return item.contains(name) ? name : item.firstLine();
  }

  /** Returns an element's numbers, as in "= 3" or "offset 8"; empty if it has none for sure. */
  String of(Element element) {
    return words(element, false);
  }

  private String words(Element element, boolean onlyImplicit) {
    if (!isSure(element)) {
      return "";
    } else if (element instanceof Attribute attribute) {
      return id("= ", attribute.id(), attribute.own(), onlyImplicit);
    } else if (element instanceof Entry entry) {
      return entry.isFlag()
          ? "= 0x" + entry.value().toString(16)
          : id("= ", entry.value(), entry.source(), onlyImplicit);
    } else if (element instanceof Operation operation) {
      return ids(operation, onlyImplicit);
    } else if (element instanceof Member member) {
      return member.offset() == null ? "" : "offset " + member.offset();
    } else if (element instanceof Struct struct) {
      return struct.size() == null ? "" : "size " + struct.size();
    } else if (element instanceof Group group) {
      return id("= ", group.value(), group.source(), onlyImplicit);
    }
    return element instanceof Constant constant && !onlyImplicit && !constant.text().isEmpty()
        ? "= " + Phrases.visible(constant.text())
        : "";
  }

  private String ids(Operation operation, boolean onlyImplicit) {
    if (!family.isDirectional() || !operation.isCall()) {
      return id("= ", operation.replyId(), operation.source(), onlyImplicit);
    }
    Mapping lead = operation.modes().get(0).source();
    List<String> parts = new ArrayList<>();
    parts.add(id("request ", operation.requestId(), lead.mapping("request"), onlyImplicit));
    parts.add(id("reply ", operation.replyId(), lead.mapping("reply"), onlyImplicit));
    Mode dump = operation.mode(true);
    Message reply = dump == null ? null : dump.reply();
    if (reply != null && !Objects.equals(reply.id(), operation.replyId())) {
      parts.add(id("dump reply ", reply.id(), reply.source(), onlyImplicit));
    }
    return parts.stream().filter(part -> !part.isEmpty()).collect(joining(", "));
  }

  private static String id(String lead, @Nullable Number id, Mapping owner, boolean onlyImplicit) {
    return id == null
            || (onlyImplicit && id.toString().equals(String.valueOf(owner.integer("value"))))
        ? ""
        : lead + id;
  }

  /** A number counts on from those before it, so it is unsure if one of those is unresolved. */
  private boolean isSure(Element element) {
    Element origin = element instanceof Attribute attribute ? attribute.origin() : element;
    Element owner = requireNonNullElse(Index.of(family).ownerOf(origin), origin);
    Span list = (origin instanceof Operation ? family.operationsSource() : owner.source()).span();
    return family.gaps().stream()
        .map(Finding::span)
        .noneMatch(
            gap ->
                list.contains(gap)
                    && (gap.start() <= origin.source().span().end() || origin instanceof Entry));
  }
}
