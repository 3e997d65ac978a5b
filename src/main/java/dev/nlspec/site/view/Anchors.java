package dev.nlspec.site.view;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.SymbolTable;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Struct;
import dev.nlspec.site.text.Text;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stable anchor of each element of a family, and links to them. */
public final class Anchors {
  private final Family family;
  private final IdentityHashMap<Element, String> anchors = new IdentityHashMap<>();
  private final List<Element> elements = new ArrayList<>();

  public Anchors(Family family) {
    this.family = family;
    family.operations().forEach(operation -> add("operation-", operation, List.of()));
    family.sets().forEach(set -> add("attribute-set-", set, set.attributes()));
    for (Definition definition : family.definitions()) {
      add(
          "definition-",
          definition,
          definition instanceof Enumeration values
              ? values.entries()
              : definition instanceof Struct struct ? struct.members() : List.of());
    }
    family.subMessages().forEach(message -> add("sub-message-", message, message.formats()));
    family.groups().forEach(group -> add("group-", group, List.of()));
  }

  private void add(String kind, Element element, Iterable<? extends Element> members) {
    String anchor = kind + safe(element.name());
    anchors.put(element, anchor);
    elements.add(element);
    for (Element member : members) {
      anchors.put(member, anchor + "." + safe(member.name()));
      elements.add(member);
    }
  }

  /**
   * Returns a name in letters, digits, '-' and '_', with any other character as '~' and its code.
   */
  public static String safe(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '-' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c))) {
        out.append(c);
      } else {
        out.append('~').append(HexFormat.of().toHexDigits(c));
      }
    }
    return out.toString();
  }

  /** Returns every element that has an anchor, each member after its owner. */
  public List<Element> elements() {
    return elements;
  }

  /** Returns the anchor, or the empty string for an element that a later namesake hides. */
  public String of(Element element) {
    return anchors.getOrDefault(element, "");
  }

  Text link(Element element) {
    return link(element.name(), element);
  }

  Text link(String label, Element element) {
    String anchor = anchors.get(element);
    return anchor == null ? Text.code(label) : Text.link(label, anchor);
  }

  /** Returns a link for a reference, or its bare name if it does not resolve. */
  Text link(Scalar reference, @Nullable Element target) {
    return target == null ? Text.code(reference) : link(target);
  }

  /**
   * Returns the anchor for each name that a doc may use: C names, and spec names that only one
   * element has.
   */
  Map<String, String> byName(SymbolTable table) {
    Map<String, String> byName = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    for (Element element : elements) {
      boolean inherited = element instanceof Attribute attribute && attribute.parent() != null;
      if (!inherited && byName.putIfAbsent(element.name(), of(element)) != null) {
        ambiguous.add(element.name());
      }
    }
    byName.keySet().removeAll(ambiguous);
    family.operations().forEach(operation -> byName.put(operation.name(), of(operation)));
    for (SymbolTable.Row row : table.rows()) {
      Element element = row.symbol().element();
      String anchor =
          switch (row.symbol().kind()) {
            case FAMILY_NAME, FAMILY_VERSION -> "overview";
            case CONSTANT, ENTRY, ATTRIBUTE, OPERATION, REPLY, GROUP -> of(requireNonNull(element));
            default -> null;
          };
      if (anchor != null) {
        byName.putIfAbsent(row.name().text(), anchor);
      }
    }
    return byName;
  }
}
