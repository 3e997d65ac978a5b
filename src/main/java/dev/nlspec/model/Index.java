package dev.nlspec.model;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A family's elements and the uses of their names, looked up in both directions. Elements are told
 * apart by identity, so pass those of the same family. Internal.
 */
public final class Index {
  private final Family family;
  private final Selectors selectors;
  private final List<Use> uses;
  private final List<Reference> references;
  private final List<Element> elements = new ArrayList<>();
  private final IdentityHashMap<Element, Element> owners = new IdentityHashMap<>();

  /** For each element, its uses in groups that share one list of targets. */
  private final IdentityHashMap<Element, List<List<Use>>> users = new IdentityHashMap<>();

  private Index(Family family) {
    this.family = family;
    this.selectors = new Selectors(family);
    UseCollector collector = new UseCollector(family, selectors);
    this.uses = List.copyOf(collector.uses);
    this.references = List.copyOf(collector.references);
    for (Named<? extends Element> list :
        List.of(
            family.definitions(),
            family.sets(),
            family.subMessages(),
            family.operations(),
            family.groups())) {
      for (Element element : list.all()) {
        elements.add(element);
        for (Element member : membersOf(element)) {
          elements.add(member);
          owners.put(member, element);
        }
      }
    }
    IdentityHashMap<List<Element>, List<Use>> groups = new IdentityHashMap<>();
    for (Use use : uses) {
      groups.computeIfAbsent(use.targets(), this::newGroup).add(use);
    }
  }

  /** Returns the family's index, which is built once. */
  public static Index of(Family family) {
    return Derived.of(family, Index.class, Index::new);
  }

  /** Returns the attributes, entries, members or formats of an element, as written. */
  public static List<? extends Element> membersOf(Element element) {
    if (element instanceof AttributeSet set) {
      return set.attributes().all();
    } else if (element instanceof Enumeration values) {
      return values.entries().all();
    } else if (element instanceof Struct struct) {
      return struct.members().all();
    }
    return element instanceof SubMessage message ? message.formats().all() : List.of();
  }

  private List<Use> newGroup(List<Element> targets) {
    List<Use> group = new ArrayList<>(1);
    for (Element target : targets) {
      users.computeIfAbsent(target, key -> new ArrayList<>()).add(group);
    }
    return group;
  }

  /** Returns every element as written, each member after its owner. */
  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  /** Returns the set, enum, struct or sub-message that lists an element; null for any other. */
  public @Nullable Element ownerOf(Element element) {
    return owners.get(element);
  }

  /** Returns an element's name after that of its owner, as in "link/mtu". */
  public String pathOf(Element element) {
    Element owner = ownerOf(element);
    return owner == null ? element.name() : owner.name() + "/" + element.name();
  }

  /** Returns the value that gives an element its name. */
  public static Scalar nameOf(Element element) {
    return NameSpans.nameOf(element);
  }

  /** Returns where an element's name is declared, without quotes. */
  public static Span declarationOf(Element element) {
    return NameSpans.of(NameSpans.nameOf(element));
  }

  /** Returns every use, whether or not it resolves. */
  public List<Use> uses() {
    return uses;
  }

  /** Returns the uses that name this very element. A rename needs {@link #spansOf}. */
  public List<Use> usesOf(Element element) {
    List<Use> found = new ArrayList<>();
    for (List<Use> group : users.getOrDefault(element, List.of())) {
      found.addAll(group);
    }
    return Collections.unmodifiableList(found);
  }

  public Selectors selectors() {
    return selectors;
  }

  /**
   * Returns the element that is declared at an offset, else the first that is named there. The
   * offset just past a name counts, and so does an alias of a name.
   */
  public @Nullable Element elementAt(int offset) {
    return positions().elementAt(offset);
  }

  /** Returns the uses at an offset. A subset's member and a format are declarations and uses. */
  public List<Use> usesAt(int offset) {
    return positions().usesAt(offset);
  }

  /**
   * Returns every span that must change when an element is renamed, in reading order. That takes in
   * the elements that are bound to have the same name: the members of subsets, a format and its
   * entry, and those that one selector or one shared list names.
   */
  public List<Span> spansOf(Element element) {
    return positions().spansOf(element);
  }

  List<Reference> references() {
    return references;
  }

  private Positions positions() {
    return Derived.of(family, Positions.class, key -> new Positions(this));
  }
}
