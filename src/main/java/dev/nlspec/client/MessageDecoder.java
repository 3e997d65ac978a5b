package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.Tlv;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns messages into JSON of the shape that the kernel's cli.py prints. It takes any bytes. */
final class MessageDecoder {
  /** The kernel allows ten levels in a request; no real reply comes near this. */
  private static final int DEEPEST = 64;

  private final Family family;
  private final boolean keepUnknown;
  private final Consumer<Oddity> oddities;
  private final Consumer<Attribute> seen;
  private final ValueDecoder values;
  private final Map<String, NavigableMap<Long, Attribute>> byId = new HashMap<>();
  private int depth;

  /**
   * Makes a decoder.
   *
   * @param keepUnknown whether attributes that the spec lacks are shown
   * @param oddities is called for each place where a message is not as the spec says
   * @param seen is called for each attribute that is decoded
   */
  MessageDecoder(
      Family family, boolean keepUnknown, Consumer<Oddity> oddities, Consumer<Attribute> seen) {
    this.family = family;
    this.keepUnknown = keepUnknown;
    this.oddities = oddities;
    this.seen = seen;
    this.values = new ValueDecoder(family, oddities);
  }

  /**
   * Decodes what follows the netlink headers. If a member of the fixed header and an attribute have
   * the same name, the member's value is shown.
   */
  ObjectNode message(Operation operation, ByteBuffer bytes) {
    Struct header = family.struct(operation.fixedHeader());
    try {
      ObjectNode message = payload(header, family.setOf(operation), bytes, null);
      return header == null ? message : message.setAll(values.struct(header, bytes));
    } catch (NetlinkException e) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.PAYLOAD,
              operation,
              "a message of "
                  + quote(operation.name())
                  + " does not have the spec's layout: "
                  + e.getMessage(),
              false));
      return Json.object().set("Undecoded", ValueDecoder.hex(bytes));
    }
  }

  /** Returns where the attributes start, after a fixed header. */
  static int start(@Nullable Struct header) {
    return header == null
        ? 0
        : Tlv.align((int) Math.min(requireNonNullElse(header.size(), 0L), Tlv.MAX_BYTES));
  }

  private ObjectNode payload(
      @Nullable Struct header,
      @Nullable AttributeSet set,
      ByteBuffer bytes,
      @Nullable Scope outer) {
    if (header != null && set != null && bytes.limit() < requireNonNullElse(header.size(), 0L)) {
      throw new NetlinkException(
          "it has "
              + count(bytes.limit(), "byte")
              + ", and "
              + header.title()
              + " alone takes "
              + header.size());
    }
    ObjectNode out = header == null ? Json.object() : values.struct(header, bytes);
    Map<Integer, Integer> counts = new HashMap<>();
    for (Tlv tlv : set == null ? List.<Tlv>of() : Tlv.split(bytes, start(header))) {
      Attribute attribute = find(requireNonNull(set), tlv.id());
      int nth = counts.merge(tlv.id(), 1, Integer::sum);
      if (attribute == null && keepUnknown) {
        add(out, "UnknownAttr(" + tlv.id() + ")", false, nth, ValueDecoder.hex(tlv.payload()));
      } else if (attribute != null && attribute.type() != Type.PAD) {
        seen.accept(attribute);
        put(out, attribute, nth, value(attribute, tlv, new Scope(out, header, set, outer)));
      }
    }
    return out;
  }

  private @Nullable Attribute find(AttributeSet set, long id) {
    NavigableMap<Long, Attribute> members =
        byId.computeIfAbsent(
            set.name(),
            name -> {
              NavigableMap<Long, Attribute> all = new TreeMap<>();
              set.attributes().stream()
                  .filter(attribute -> attribute.type() != Type.UNUSED)
                  .forEach(attribute -> all.put(attribute.id(), attribute));
              return all;
            });
    Attribute own = members.get(id);
    AttributeSet parent = family.sets().find(set.subsetOf());
    if (own != null) {
      return own;
    }
    if (parent == null) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.UNKNOWN_ATTRIBUTE,
              set,
              "the kernel sends attribute "
                  + id
                  + ", which "
                  + set.title()
                  + " lacks or calls unused",
              members.ceilingKey(id) == null));
      return null;
    }
    Attribute inherited = find(parent, id);
    if (inherited != null && inherited.type() != Type.PAD) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.UNLISTED,
              inherited,
              "the kernel sends "
                  + quote(inherited.name())
                  + ", which subset "
                  + quote(set.name())
                  + " does not list",
              false));
    }
    return inherited;
  }

  private void put(ObjectNode out, Attribute attribute, int nth, JsonNode value) {
    String name = attribute.name();
    if (nth > 1 && !attribute.isMulti()) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.REPEATED,
              attribute,
              "the kernel repeats " + quote(name) + ", which has no 'multi-attr'",
              false));
    }
    add(out, name, attribute.isMulti(), nth, value);
  }

  /** Adds the nth value of a name. The second turns a single value into a list. */
  private static void add(ObjectNode out, String name, boolean multi, int nth, JsonNode value) {
    if (nth > 1) {
      JsonNode earlier = out.get(name);
      out.set(
          name,
          (earlier instanceof ArrayNode list && (multi || nth > 2)
                  ? list
                  : Json.array().add(earlier))
              .add(value));
    } else {
      out.set(name, multi ? Json.array().add(value) : value);
    }
  }

  private JsonNode value(Attribute attribute, Tlv tlv, Scope scope) {
    try {
      if (++depth > DEEPEST) {
        throw new NetlinkException("nests are more than " + DEEPEST + " deep");
      }
      return switch (attribute.type()) {
        case NEST -> nest(attribute, tlv, scope);
        case INDEXED_ARRAY -> array(attribute, tlv, scope);
        case NEST_TYPE_VALUE -> typeValue(attribute, tlv, scope);
        case SUB_MESSAGE -> subMessage(attribute, tlv, scope);
        default -> values.decode(attribute, attribute.type(), tlv.payload());
      };
    } catch (NetlinkException e) {
      return values.odd(
          attribute,
          "is "
              + Phrases.a(attribute.typeWord())
              + " in the spec, but its "
              + count(tlv.size(), "byte")
              + " are not: "
              + e.getMessage(),
          tlv.payload());
    } finally {
      depth--;
    }
  }

  private JsonNode nest(Attribute attribute, Tlv tlv, Scope scope) {
    AttributeSet set = family.sets().find(attribute.nestedSet());
    return set == null ? ValueDecoder.hex(tlv.payload()) : payload(null, set, tlv.payload(), scope);
  }

  private JsonNode array(Attribute attribute, Tlv tlv, Scope scope) {
    ArrayNode items = Json.array();
    for (Tlv item : tlv.nested()) {
      items.add(
          attribute.holdsAttributes()
              ? Json.object().set(String.valueOf(item.id()), nest(attribute, item, scope))
              : values.decode(attribute, attribute.valueType(), item.payload()));
    }
    return items;
  }

  /** Returns an object for each path down the levels, in a list unless there is exactly one. */
  private JsonNode typeValue(Attribute attribute, Tlv tlv, Scope scope) {
    ArrayNode found = Json.array();
    descend(attribute, tlv, Json.object(), attribute.typeValue(), scope, found);
    return found.size() == 1 ? found.get(0) : found;
  }

  private void descend(
      Attribute attribute,
      Tlv tlv,
      ObjectNode ids,
      List<String> levels,
      Scope scope,
      ArrayNode found) {
    if (levels.isEmpty()) {
      found.add(nest(attribute, tlv, scope) instanceof ObjectNode inner ? ids.setAll(inner) : ids);
      return;
    }
    for (Tlv child : tlv.nested()) {
      descend(
          attribute,
          child,
          ids.deepCopy().put(levels.get(0), BigInteger.valueOf(child.id())),
          levels.subList(1, levels.size()),
          scope,
          found);
    }
  }

  private JsonNode subMessage(Attribute attribute, Tlv tlv, Scope scope) {
    SubMessage message = family.subMessages().find(attribute.subMessage());
    Optional<String> selected = scope.select(attribute);
    Format format = message == null ? null : message.formats().get(selected.orElse(null));
    if (format == null) {
      oddities.accept(
          new Oddity(
              Oddity.Kind.UNKNOWN_FORMAT,
              attribute,
              quote(attribute.name())
                  + selected
                      .map(name -> " has no format for " + quote(name))
                      .orElse(
                          " comes without its selector "
                              + quote(Scope.selectorOf(attribute))
                              + " before it"),
              false));
      return ValueDecoder.hex(tlv.payload());
    }
    return payload(
        family.struct(format.fixedHeader()),
        family.sets().find(format.attributeSet()),
        tlv.payload(),
        scope);
  }
}
