package dev.nlspec.model;

import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a family's selectors. Each is sought in its own set, and then outwards in the fixed
 * headers, nests and sub-messages around it. Internal.
 */
public final class Selectors {
  private final Family family;
  private final IdentityHashMap<Element, Scope> scopes = new IdentityHashMap<>();
  private final List<Scope> inOrder = new ArrayList<>();
  private final IdentityHashMap<Attribute, Selection> selections = new IdentityHashMap<>();
  private final IdentityHashMap<SubMessage, List<Selection>> byMessage = new IdentityHashMap<>();

  Selectors(Family family) {
    this.family = family;
    Map<String, List<Attribute>> bySelector = new LinkedHashMap<>();
    for (AttributeSet set : family.sets().all()) {
      for (Attribute attribute : set.attributes().all()) {
        Scalar selector = attribute.selector();
        if (selector != null) {
          bySelector.computeIfAbsent(selector.text(), name -> new ArrayList<>()).add(attribute);
        }
      }
    }
    if (!bySelector.isEmpty()) {
      Set<String> fieldNames = new HashSet<>();
      family.structs().forEach(struct -> fieldNames.addAll(struct.members().names()));
      family.sets().all().forEach(set -> fieldNames.addAll(set.attributes().names()));
      bySelector.keySet().retainAll(fieldNames);
      connect();
      Shortcuts shortcuts = new Shortcuts(inOrder);
      bySelector.forEach(
          (name, attributes) -> {
            UnaryOperator<List<Scope>> shortcut = shortcuts.forName(name);
            attributes.forEach(attribute -> keep(attribute, scope(attribute).find(name, shortcut)));
          });
      scopes.clear();
      inOrder.clear();
    }
  }

  /** Returns what an attribute's selector stands for. */
  public Selection of(Attribute attribute) {
    return selections.getOrDefault(attribute, Selection.NONE);
  }

  /** Returns the fields that pick a sub-message's format, wherever it is used. */
  public List<Field> fieldsOf(SubMessage message) {
    return Selection.union(byMessage.getOrDefault(message, List.of())).fields().stream()
        .map(Field.class::cast)
        .toList();
  }

  /** Returns the enums whose entries the values of a sub-message's formats name. */
  public List<Enumeration> enumsOf(SubMessage message) {
    Map<String, Enumeration> enums = new LinkedHashMap<>();
    for (Field field : fieldsOf(message)) {
      Enumeration values = family.enumeration(field.enumName());
      if (values != null) {
        enums.put(values.name(), values);
      }
    }
    return List.copyOf(enums.values());
  }

  /** Returns the fields of a set and of all that lies around it, nearest first. */
  public static List<Field> fieldsAround(Family family, AttributeSet set) {
    Selectors selectors = new Selectors(family);
    selectors.connect();
    List<Field> fields = new ArrayList<>(set.attributes().list());
    fields.addAll(selectors.scope(set).fieldsAround());
    return fields;
  }

  private void keep(Attribute attribute, Selection selection) {
    selections.put(attribute, selection);
    SubMessage message = family.subMessages().find(attribute.subMessage());
    if (message != null) {
      byMessage.computeIfAbsent(message, key -> new ArrayList<>()).add(selection);
    }
  }

  private void connect() {
    for (Operation operation : family.operations()) {
      link(family.setOf(operation), family.struct(operation.fixedHeader()));
    }
    for (SubMessage message : family.subMessages()) {
      for (Format format : message.formats()) {
        AttributeSet set = family.sets().find(format.attributeSet());
        link(set, family.struct(format.fixedHeader()));
        link(set, message);
      }
    }
    for (AttributeSet set : family.sets().all()) {
      for (Attribute attribute : set.attributes().all()) {
        if (attribute.selector() != null || inside(attribute) != null) {
          scopes.put(attribute, added(new Scope(set.attributes(), attribute)));
          link(attribute, set);
        }
      }
    }
    for (AttributeSet set : family.sets()) {
      for (Attribute attribute : set.attributes()) {
        link(inside(attribute), attribute);
        // An attribute also lies in each subset that lists it, unless it holds another thing there.
        Attribute parent = attribute.parent();
        if (parent != null
            && scopes.containsKey(parent)
            && Objects.equals(inside(parent), inside(attribute))) {
          link(parent, attribute);
        }
      }
    }
  }

  private @Nullable Element inside(Attribute attribute) {
    SubMessage message = family.subMessages().find(attribute.subMessage());
    return message != null ? message : family.sets().find(attribute.nestedSet());
  }

  private void link(@Nullable Element inner, @Nullable Element outer) {
    if (inner != null && outer != null) {
      scope(inner).liesIn(scope(outer));
    }
  }

  private Scope scope(Element element) {
    return scopes.computeIfAbsent(
        element,
        key -> added(new Scope(key instanceof Struct header ? header.members() : null, null)));
  }

  private Scope added(Scope scope) {
    inOrder.add(scope);
    return scope;
  }
}
