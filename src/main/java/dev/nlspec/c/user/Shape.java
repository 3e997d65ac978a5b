package dev.nlspec.c.user;

import dev.nlspec.c.CNames;
import dev.nlspec.c.NameSpace;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One struct of the API: a nested set, a sub-message, a request or a reply. {@link Shapes} fills it
 * in.
 */
final class Shape {
  /** The index of an array's element. */
  static final String INDEX = "idx";

  /** The start of the names of the struct and its functions. */
  final String stem;

  /** The attribute set, the sub-message, or the operation of a message. */
  final Element element;

  final List<Slot> slots = new ArrayList<>();

  /** The ids of the enclosing attributes that it keeps: the spec's word, and the member. */
  final SortedMap<String, String> ids = new TreeMap<>();

  /** The selectors that it needs from the shapes around it. */
  final SortedSet<String> outerSelectors = new TreeSet<>();

  @Nullable Struct header;

  boolean sent;
  boolean received;

  /** Whether some array holds it. */
  boolean inArray;

  /** Whether nests hold it by a pointer, since it may lie inside itself. */
  boolean recursive;

  /** Whether it, or a shape inside it, holds a nest by a pointer. */
  boolean holdsPointers;

  private final NameSpace members = new NameSpace();

  Shape(String stem, Element element) {
    this.stem = stem;
    this.element = element;
    Stream.of("_hdr", "_nlmsg_flags").forEach(this::claim);
    Stream.of(Slot.Marker.values()).forEach(marker -> claim(marker.member));
  }

  /** Returns a name for a new member. */
  String claim(String word) {
    return members.claim(CNames.lower(word), "").text();
  }

  boolean isMessage() {
    return element instanceof Operation;
  }

  boolean isSubMessage() {
    return element instanceof SubMessage;
  }

  /** Returns the slot of the attribute with a name, if there is one. */
  @Nullable Slot attribute(String name) {
    return slots.stream()
        .filter(slot -> slot.element() instanceof Attribute && slot.element().name().equals(name))
        .findFirst()
        .orElse(null);
  }

  Stream<Shape> inners() {
    return slots.stream().filter(slot -> slot.inner() != null).map(Slot::nest);
  }
}
