package dev.nlspec.model;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects and resolves every use of a name in a family. */
final class UseCollector {
  final List<Use> uses = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();
  private final Family family;

  UseCollector(Family family, Selectors selectors) {
    this.family = family;
    properties();
    for (Operation operation : family.operations().all()) {
      messages(operation);
    }
    for (AttributeSet set : family.sets().all()) {
      members(set, selectors);
    }
    for (SubMessage message : family.subMessages().all()) {
      formatValues(message, selectors.enumsOf(message));
    }
  }

  private void properties() {
    Limits limits = new Limits(family.definitions().all().stream().map(Element::source).toList());
    for (Definition definition : family.definitions().all()) {
      if (definition instanceof Struct struct) {
        for (Member member : struct.members().all()) {
          field(member.source(), member);
          limit("len", member.length(), member);
        }
      } else if (definition instanceof Enumeration) {
        limit("value-start", limits.limit(definition.source(), "value-start"), definition);
      }
    }
    for (AttributeSet set : family.sets().all()) {
      property(Reference.Kind.SET, set.source(), "subset-of", set);
      for (Attribute attribute : set.attributes().all()) {
        attribute(attribute);
      }
    }
    for (SubMessage message : family.subMessages().all()) {
      for (Format format : message.formats().all()) {
        payload(format);
      }
    }
    property(Reference.Kind.STRUCT, family.operationsSource(), "fixed-header", null);
    for (Operation operation : family.operations().all()) {
      payload(operation);
      property(Reference.Kind.OPERATION, operation.source(), "notify", operation);
      property(Reference.Kind.GROUP, operation.source(), "mcgrp", operation);
    }
  }

  private void attribute(Attribute attribute) {
    Mapping own = attribute.own();
    field(own, attribute);
    property(Reference.Kind.SET, own, "nested-attributes", attribute);
    property(Reference.Kind.SUB_MESSAGE, own, "sub-message", attribute);
    if (own.has("checks")) {
      property(Reference.Kind.ENUM, attribute.checks().source(), "flags-mask", attribute);
      for (Map.Entry<String, Limit> limit : attribute.checks().limits().entrySet()) {
        limit(limit.getKey(), limit.getValue(), attribute);
      }
    }
  }

  private void field(Mapping source, Element from) {
    property(Reference.Kind.ENUM, source, "enum", from);
    property(Reference.Kind.STRUCT, source, "struct", from);
  }

  private void payload(Element from) {
    property(Reference.Kind.SET, from.source(), "attribute-set", from);
    property(Reference.Kind.STRUCT, from.source(), "fixed-header", from);
  }

  private void limit(String key, @Nullable Limit limit, Element from) {
    if (limit != null && (limit.constant() != null || limit.value() == null)) {
      String name = limit.constant() == null ? limit.symbol() : limit.constant().name();
      refer(
          new Reference(Reference.Kind.CONSTANT, name, limit.written().span(), key, from),
          limit.written(),
          NameSpans.of(limit, name));
    }
  }

  private void property(Reference.Kind kind, Mapping source, String key, @Nullable Element from) {
    Scalar name = source.scalar(key);
    if (name != null) {
      refer(new Reference(kind, name.text(), name.span(), key, from), name, NameSpans.of(name));
    }
  }

  private void refer(Reference reference, Scalar written, Span span) {
    references.add(reference);
    uses.add(
        new Use(
            Use.Kind.PROPERTY,
            reference.key(),
            reference.name(),
            written,
            span,
            reference.from(),
            only(reference.target(family))));
  }

  private void messages(Operation operation) {
    AttributeSet set = family.setOf(operation);
    Scalar headerName = operation.fixedHeader();
    Struct header = family.struct(headerName);
    if (headerName != null && !operation.source().has("fixed-header")) {
      add(Use.Kind.IMPLIED, "fixed-header", headerName, operation, only(header));
    }
    for (Message message : operation.messages()) {
      for (Scalar name : message.attributes()) {
        add(Use.Kind.LISTED, "attributes", name, operation, listed(name, set, header));
      }
    }
    Message shared = operation.event() == null ? family.contentOf(operation) : null;
    if (shared != null) {
      for (Scalar name : shared.attributes()) {
        add(Use.Kind.IMPLIED, "attributes", name, operation, listed(name, set, header));
      }
    }
  }

  private static List<Element> listed(
      Scalar name, @Nullable AttributeSet set, @Nullable Struct header) {
    Attribute attribute = set == null ? null : set.attributes().find(name);
    return only(attribute != null || header == null ? attribute : header.members().find(name));
  }

  private void members(AttributeSet set, Selectors selectors) {
    for (Attribute attribute : set.attributes().all()) {
      if (attribute.parent() != null) {
        add(
            Use.Kind.SUBSET_MEMBER,
            "name",
            NameSpans.nameOf(attribute),
            attribute,
            only(attribute.parent()));
      }
      Scalar selector = attribute.selector();
      if (selector != null) {
        add(Use.Kind.SELECTOR, "selector", selector, attribute, selectors.of(attribute).fields());
      }
    }
    for (Mapping stray : set.strays()) {
      add(Use.Kind.SUBSET_MEMBER, "name", requireNonNull(stray.scalar("name")), set, List.of());
    }
  }

  private void formatValues(SubMessage message, List<Enumeration> enums) {
    if (enums.isEmpty()) {
      return;
    }
    for (Format format : message.formats().all()) {
      List<Element> entries = new ArrayList<>();
      for (Enumeration values : enums) {
        entries.addAll(only(values.entries().get(format.name())));
      }
      add(Use.Kind.FORMAT_VALUE, "value", NameSpans.nameOf(format), format, List.copyOf(entries));
    }
  }

  private void add(Use.Kind kind, String key, Scalar name, Element from, List<Element> targets) {
    uses.add(new Use(kind, key, name.text(), name, NameSpans.of(name), from, targets));
  }

  private static List<Element> only(@Nullable Element target) {
    return target == null ? List.of() : List.of(target);
  }
}
