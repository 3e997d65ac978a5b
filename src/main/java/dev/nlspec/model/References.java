package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects every use of a name in a family, except the attribute lists of messages. */
final class References {
  private final List<Reference> found = new ArrayList<>();

  private References() {}

  static List<Reference> of(Family family) {
    References references = new References();
    references.collect(family);
    return List.copyOf(references.found);
  }

  private void collect(Family family) {
    for (Definition definition : family.definitions().all()) {
      if (definition instanceof Struct struct) {
        for (Member member : struct.members().all()) {
          addField(member.source(), member);
          addLimit("len", member.length(), member);
        }
      } else if (definition instanceof Enumeration
          && definition.source().integer("value-start") == null) {
        add(Reference.Kind.CONSTANT, definition.source(), "value-start", definition);
      }
    }
    for (AttributeSet set : family.sets().all()) {
      add(Reference.Kind.SET, set.source(), "subset-of", set);
      for (Attribute attribute : set.attributes().all()) {
        addAttribute(attribute);
      }
    }
    for (SubMessage message : family.subMessages().all()) {
      for (Format format : message.formats().all()) {
        addPayload(format);
      }
    }
    add(Reference.Kind.STRUCT, family.operationsSource(), "fixed-header", null);
    for (Operation operation : family.operations().all()) {
      addPayload(operation);
      add(Reference.Kind.OPERATION, operation.source(), "notify", operation);
      add(Reference.Kind.GROUP, operation.source(), "mcgrp", operation);
    }
  }

  private void addAttribute(Attribute attribute) {
    Mapping own = attribute.own();
    addField(own, attribute);
    add(Reference.Kind.SET, own, "nested-attributes", attribute);
    add(Reference.Kind.SUB_MESSAGE, own, "sub-message", attribute);
    if (own.has("checks")) {
      add(Reference.Kind.ENUM, attribute.checks().source(), "flags-mask", attribute);
      for (Map.Entry<String, Limit> limit : attribute.checks().limits().entrySet()) {
        addLimit(limit.getKey(), limit.getValue(), attribute);
      }
    }
  }

  private void addField(Mapping source, Element from) {
    add(Reference.Kind.ENUM, source, "enum", from);
    add(Reference.Kind.STRUCT, source, "struct", from);
  }

  private void addPayload(Element from) {
    add(Reference.Kind.SET, from.source(), "attribute-set", from);
    add(Reference.Kind.STRUCT, from.source(), "fixed-header", from);
  }

  private void addLimit(String key, @Nullable Limit limit, Element from) {
    if (limit != null && (limit.constant() != null || limit.value() == null)) {
      String name = limit.constant() == null ? limit.symbol() : limit.constant().name();
      found.add(new Reference(Reference.Kind.CONSTANT, name, limit.written().span(), key, from));
    }
  }

  private void add(Reference.Kind kind, Mapping source, String key, @Nullable Element from) {
    Scalar name = source.scalar(key);
    if (name != null) {
      found.add(new Reference(kind, name.text(), name.span(), key, from));
    }
  }
}
