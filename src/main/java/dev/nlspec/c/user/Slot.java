package dev.nlspec.c.user;

import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute, or a format of a sub-message, as a member of a C struct.
 *
 * @param element the attribute or the format
 * @param type the type of the value, or of each number in a binary
 * @param values the enum that is the member's C type, if any
 * @param struct the struct that a binary holds, if any
 * @param size the length of a block of plain bytes, else 0
 */
record Slot(
    String member,
    Element element,
    Kind kind,
    Repeat repeat,
    Type type,
    @Nullable Enumeration values,
    @Nullable Struct struct,
    long size,
    @Nullable Shape inner) {
  /** How one value is kept. */
  enum Kind {
    /** Only as a bit that says it is there. */
    FLAG,
    NUMBER,
    /** On the heap, with its length. */
    STRING,
    /** On the heap, with its length. */
    BYTES,
    /** A binary of numbers: on the heap, with their count. */
    NUMBERS,
    /** In place: a bitfield, or an array's struct or bytes of a fixed size. */
    BLOCK,
    /** An array's string or bytes of any size, as a {@code struct ynl_string}. */
    BLOB,
    /** As the struct of another shape. */
    NEST
  }

  /** How values follow each other on the wire. */
  enum Repeat {
    ONCE,
    MULTI,
    INDEXED
  }

  /** The inner struct that tells whether a member is set. They are laid out in this order. */
  enum Marker {
    PRESENT("_present"),
    LENGTH("_len"),
    COUNT("_count");

    final String member;

    Marker(String member) {
      this.member = member;
    }
  }

  boolean isArray() {
    return repeat != Repeat.ONCE;
  }

  Marker marker() {
    if (isArray() || kind == Kind.NUMBERS) {
      return Marker.COUNT;
    }
    return kind == Kind.STRING || kind == Kind.BYTES ? Marker.LENGTH : Marker.PRESENT;
  }

  /** Returns the member in an object, which is given with its "->" or ".". */
  String in(String object) {
    return object + member;
  }

  /** Returns the member's bit, length or count in an object. */
  String markIn(String object) {
    return object + marker().member + "." + member;
  }

  Shape nest() {
    return requireNonNull(inner);
  }

  /** Returns whether it is one nest, which a struct holds by a pointer and not in place. */
  boolean isPointerIn(Shape owner) {
    return inner != null && !isArray() && inner.recursive && !owner.isMessage();
  }

  /** Returns what the ids of the levels of a nest-type-value stand for, outermost first. */
  List<String> levels() {
    return element instanceof Attribute attribute && attribute.type() == Type.NEST_TYPE_VALUE
        ? attribute.typeValue()
        : List.of();
  }

  /** Returns the name of the attribute that picks the format, if this is a sub-message. */
  @Nullable String selector() {
    return element instanceof Attribute attribute && attribute.type() == Type.SUB_MESSAGE
        ? requireNonNull(attribute.selector()).text()
        : null;
  }
}
