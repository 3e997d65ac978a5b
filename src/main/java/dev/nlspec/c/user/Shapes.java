package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the shapes of a family's messages, and of all that nests in them. */
final class Shapes {
  private final Family family;
  private final Obstacles obstacles;
  private final Map<String, Shape> nests = new LinkedHashMap<>();
  private final Deque<Shape> unfilled = new ArrayDeque<>();

  /** The nests that have been used once. That first use decides their fixed header. */
  private final Set<Shape> settled = new HashSet<>();

  Shapes(Family family, Obstacles obstacles) {
    this.family = family;
    this.obstacles = obstacles;
  }

  /** Makes the shapes of all that can nest in a set, whether or not a message lists it. */
  void cover(AttributeSet set) {
    Shape scratch = new Shape("", set);
    set.attributes().stream()
        .filter(attribute -> attribute.nestedSet() != null || attribute.subMessage() != null)
        .forEach(attribute -> add(scratch, attribute));
  }

  Shape message(Operation operation, Message message, String suffix) {
    Shape shape = new Shape(ApiNames.stem(family, operation.name() + suffix), operation);
    shape.header = struct(operation.fixedHeader());
    shape.sent = message.isRequest();
    shape.received = !message.isRequest();
    AttributeSet set = family.setOf(operation);
    Struct header = shape.header;
    // Some specs list the members of the fixed header too.
    message.attributes().stream()
        .filter(name -> set != null && set.attributes().find(name) == null)
        .filter(name -> header == null || header.members().find(name) == null)
        .forEach(
            name ->
                obstacles.add(
                    name.span(), quote(name.text()) + " is not in the operation's attribute set"));
    message.attributesIn(set).forEach(attribute -> add(shape, attribute));
    return shape;
  }

  /** Fills in the nested shapes, and returns them. */
  List<Shape> nests() {
    while (!unfilled.isEmpty()) {
      Shape shape = unfilled.remove();
      if (shape.element instanceof SubMessage message) {
        message.formats().forEach(format -> add(shape, format));
      } else {
        ((AttributeSet) shape.element).attributes().forEach(attribute -> add(shape, attribute));
      }
    }
    // The ids are named last, so that in a clash an attribute keeps its name.
    for (Shape shape : nests.values()) {
      shape.ids.replaceAll((word, unnamed) -> shape.claim(word));
    }
    return List.copyOf(nests.values());
  }

  private void add(Shape owner, Format format) {
    Struct header = struct(format.fixedHeader());
    Shape inner = format.attributeSet() == null ? null : set(format.attributeSet(), header);
    Slot.Kind kind =
        inner != null ? Slot.Kind.NEST : header != null ? Slot.Kind.BYTES : Slot.Kind.FLAG;
    owner.slots.add(
        new Slot(
            owner.claim(format.name()),
            format,
            kind,
            Slot.Repeat.ONCE,
            Type.BINARY,
            null,
            inner == null ? header : null,
            0,
            inner));
  }

  private void add(Shape owner, Attribute attribute) {
    Slot.Repeat repeat =
        attribute.type() == Type.INDEXED_ARRAY
            ? Slot.Repeat.INDEXED
            : attribute.isMulti() ? Slot.Repeat.MULTI : Slot.Repeat.ONCE;
    Slot.Kind kind = attribute.type().isFiller() ? null : kindOf(attribute, repeat);
    Shape inner = kind == Slot.Kind.NEST ? inner(attribute) : null;
    if (kind == null || (kind == Slot.Kind.NEST && inner == null)) {
      return;
    }
    Enumeration values = family.enumeration(attribute.enumName());
    boolean typed =
        kind == Slot.Kind.NUMBER && repeat == Slot.Repeat.ONCE && !family.holdsFlags(attribute);
    Slot slot =
        new Slot(
            owner.claim(attribute.name()),
            attribute,
            kind,
            repeat,
            attribute.valueType(),
            typed ? values : null,
            kind == Slot.Kind.BYTES || kind == Slot.Kind.BLOCK
                ? struct(attribute.structName())
                : null,
            kind == Slot.Kind.BLOCK ? exactLength(attribute) : 0,
            inner);
    owner.slots.add(slot);
    if (inner != null) {
      inner.inArray |= slot.isArray();
      (repeat == Slot.Repeat.INDEXED ? List.of(Shape.INDEX) : slot.levels())
          .forEach(word -> inner.ids.put(word, ""));
    }
  }

  private Slot.@Nullable Kind kindOf(Attribute attribute, Slot.Repeat repeat) {
    boolean indexed = repeat == Slot.Repeat.INDEXED;
    Type type = indexed ? requireNonNullElse(attribute.subType(), Type.UNKNOWN) : attribute.type();
    Slot.Kind kind =
        indexed && attribute.isMulti()
            ? null
            : repeat == Slot.Repeat.ONCE ? single(attribute) : element(attribute, type);
    if (kind == null) {
      obstacles.add(
          attribute.source().valueSpan("type"),
          indexed && attribute.subType() == null
              ? "this indexed array has no 'sub-type'"
              : "user-space code has no form for "
                  + (attribute.isMulti() ? "a multi-attr of type " : "the type ")
                  + quote(attribute.fullTypeWord()));
    }
    return kind;
  }

  private static Slot.@Nullable Kind single(Attribute attribute) {
    Type each = attribute.valueType();
    return switch (attribute.type()) {
      case FLAG -> Slot.Kind.FLAG;
      case STRING -> Slot.Kind.STRING;
      case BINARY ->
          attribute.structName() == null && each.isInteger() && !each.isVariableWidth()
              ? Slot.Kind.NUMBERS
              : Slot.Kind.BYTES;
      case BITFIELD32 -> Slot.Kind.BLOCK;
      case NEST, NEST_TYPE_VALUE, SUB_MESSAGE -> Slot.Kind.NEST;
      default -> each.isInteger() ? Slot.Kind.NUMBER : null;
    };
  }

  private static Slot.@Nullable Kind element(Attribute attribute, Type type) {
    return switch (type) {
      case STRING -> Slot.Kind.BLOB;
      case BINARY ->
          attribute.structName() != null || exactLength(attribute) > 0
              ? Slot.Kind.BLOCK
              : Slot.Kind.BLOB;
      case BITFIELD32 -> Slot.Kind.BLOCK;
      case NEST -> Slot.Kind.NEST;
      default -> type.isInteger() ? Slot.Kind.NUMBER : null;
    };
  }

  /** Returns the one length that an attribute can have, or 0. */
  static long exactLength(Attribute attribute) {
    BigInteger length = Limit.certain(attribute.checks().exactLength());
    return length == null || length.signum() < 0 || length.bitLength() > Short.SIZE
        ? 0
        : length.longValue();
  }

  private @Nullable Shape inner(Attribute attribute) {
    if (attribute.type() != Type.SUB_MESSAGE) {
      Scalar name = attribute.nestedSet();
      if (name == null) {
        obstacles.add(attribute.span(), attribute.title() + " has no 'nested-attributes'");
      }
      return name == null ? null : set(name, null);
    }
    Scalar name = attribute.subMessage();
    if (name == null || attribute.selector() == null) {
      obstacles.add(
          attribute.span(), attribute.title() + " needs a 'sub-message' and a 'selector'");
      return null;
    }
    SubMessage message = family.subMessages().find(name);
    if (message == null) {
      obstacles.unresolved(name, "sub-message");
    }
    return message == null ? null : nest(message);
  }

  private @Nullable Shape set(Scalar name, @Nullable Struct header) {
    AttributeSet set = family.sets().find(name);
    if (set == null) {
      obstacles.unresolved(name, "attribute set");
      return null;
    }
    Shape shape = nest(set);
    if (settled.add(shape)) {
      shape.header = header;
    } else if (!Objects.equals(titleOf(shape.header), titleOf(header))) {
      obstacles.add(
          name.span(),
          set.title()
              + " follows "
              + titleOf(header)
              + " here and "
              + titleOf(shape.header)
              + " elsewhere, and its C struct can hold only one; give this use a subset");
    }
    return shape;
  }

  private static String titleOf(@Nullable Struct header) {
    return header == null ? "no fixed header" : header.title();
  }

  private Shape nest(Element element) {
    return nests.computeIfAbsent(
        element.noun() + " " + element.name(),
        key -> {
          Shape shape = new Shape(ApiNames.stem(family, element), element);
          unfilled.add(shape);
          return shape;
        });
  }

  @Nullable Struct struct(@Nullable Scalar name) {
    Struct struct = family.struct(name);
    if (name != null && struct == null) {
      obstacles.unresolved(name, "struct");
    }
    return struct;
  }
}
