package dev.nlspec.client;

import static dev.nlspec.client.ValueEncoder.below;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.Json;
import dev.nlspec.kernel.PolicyDump;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.netlink.Request;
import dev.nlspec.netlink.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds one request from JSON, and remembers where each attribute went, to explain a refusal. */
final class MessageEncoder {
  private final Family family;
  private final Request request;
  private final ValueEncoder values;

  /** The path in the input of each attribute, by its offset in the request. */
  private final Map<Integer, String> paths = new HashMap<>();

  /** The set of each nest by its offset. For the top level the kernel gives no offset. */
  private final Map<Integer, AttributeSet> nests = new HashMap<>();

  private final List<String> warnings = new ArrayList<>();

  MessageEncoder(Family family, Request request) {
    this.family = family;
    this.request = request;
    this.values = new ValueEncoder(family);
  }

  /** Adds a fixed header and attributes, or fails with what is wrong in the input. */
  void encode(@Nullable Struct header, @Nullable AttributeSet set, JsonNode input) {
    payload(header, set, input, null, "", Verdict.ABSENT);
  }

  /** Returns what the kernel may ignore in the request without a word. */
  List<String> warnings() {
    return warnings;
  }

  /** Returns the kernel's refusal in words, with the attribute that it blames or misses. */
  String explain(Verdict verdict) {
    String words = verdict.toString();
    if (paths.containsKey(verdict.badOffset())) {
      words += "; bad attribute: " + paths.get(verdict.badOffset());
    }
    if (verdict.policy() != null) {
      words += "; allowed: " + PolicyView.words(PolicyDump.accepted(verdict.policy()));
    }
    if (verdict.missingId() >= 0) {
      String name =
          Stream.ofNullable(nests.get(verdict.missingNest()))
              .flatMap(set -> set.attributes().stream())
              .filter(attribute -> attribute.id() == verdict.missingId())
              .map(Attribute::name)
              .findFirst()
              .orElse("id " + verdict.missingId());
      words += "; missing attribute: " + below(paths.getOrDefault(verdict.missingNest(), ""), name);
    }
    return words;
  }

  private void payload(
      @Nullable Struct header,
      @Nullable AttributeSet set,
      JsonNode input,
      @Nullable Scope outer,
      String path,
      int offset) {
    if (!(input instanceof ObjectNode object)) {
      throw ValueEncoder.bad(path, "needs an object");
    }
    ObjectNode members = Json.object();
    List<Attribute> attributes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> given : object.properties()) {
      Member member = header == null ? null : header.members().get(given.getKey());
      Attribute attribute = set == null ? null : set.attributes().get(given.getKey());
      if (member != null && (attribute == null || fits(member, given.getValue()))) {
        members.set(given.getKey(), given.getValue());
      } else if (attribute != null) {
        attributes.add(attribute);
      } else {
        throw unknown(given.getKey(), header, set, path);
      }
    }
    if (header != null) {
      request.append(values.struct(header, members, path));
    }
    if (set != null) {
      nests.put(offset, set);
    }
    for (Attribute attribute : attributes) {
      JsonNode value = object.get(attribute.name());
      for (JsonNode one : attribute.isMulti() && value.isArray() ? value : List.of(value)) {
        attribute(
            attribute, one, new Scope(object, header, set, outer), below(path, attribute.name()));
      }
    }
  }

  /** Of a member and an attribute with one name, the member takes the value if it can. */
  private boolean fits(Member member, JsonNode value) {
    try {
      return values.member(member, value, "").length > 0;
    } catch (Failure e) {
      return false;
    }
  }

  private static Failure unknown(
      String name, @Nullable Struct header, @Nullable AttributeSet set, String path) {
    List<String> known = new ArrayList<>(set == null ? Set.of() : set.attributes().names());
    known.addAll(header == null ? Set.of() : header.members().names());
    String where =
        Stream.<@Nullable Element>of(set, header)
            .filter(Objects::nonNull)
            .map(Element::title)
            .collect(joining(" or "));
    return ValueEncoder.bad(
        path, "is wrong: " + Spelling.notIn(name, where.isEmpty() ? "this message" : where, known));
  }

  private void attribute(Attribute attribute, JsonNode value, Scope scope, String path) {
    int id = id(attribute.id(), path);
    int offset = request.offset();
    paths.put(offset, path);
    switch (attribute.type()) {
      case FLAG -> {
        if (!value.isBoolean() && !value.isInt() && !value.isBigInteger() && !value.isNull()) {
          throw ValueEncoder.bad(path, "is a flag, and needs true or false");
        }
        if (value.asBoolean()) {
          request.attribute(id, new byte[0]);
        }
      }
      case NEST -> nest(attribute, id, value, scope, path);
      case INDEXED_ARRAY -> request.enclose(id, true, () -> array(attribute, value, scope, path));
      case NEST_TYPE_VALUE ->
          typeValue(attribute, id, value.deepCopy(), attribute.typeValue(), scope, path);
      case SUB_MESSAGE -> {
        Format format = format(attribute, scope, path);
        AttributeSet set = family.sets().find(format.attributeSet());
        request.enclose(
            id,
            set != null,
            () -> payload(family.struct(format.fixedHeader()), set, value, scope, path, offset));
      }
      default -> request.attribute(id, values.encode(attribute, attribute.type(), value, path));
    }
  }

  private static int id(long id, String path) {
    if (id < 0 || id > Attribute.MAX_ID) {
      throw ValueEncoder.bad(path, "would have the id " + id + ", which netlink cannot carry");
    }
    return (int) id;
  }

  private void nest(Attribute attribute, int id, JsonNode value, Scope scope, String path) {
    int offset = request.offset();
    paths.put(offset, path);
    request.enclose(
        id,
        true,
        () -> payload(null, family.sets().find(attribute.nestedSet()), value, scope, path, offset));
  }

  /**
   * An entry may be wrapped in its index, as in a reply; otherwise it follows the one before.
   * Classic netlink starts at 1, since its parsers drop an attribute of type 0 without an error.
   * The kernel's client starts at 0, and its users fill that with an empty entry; such an entry
   * keeps 0.
   */
  private void array(Attribute attribute, JsonNode value, Scope scope, String path) {
    if (!value.isArray()) {
      throw ValueEncoder.bad(path, "needs a list");
    }
    List<Integer> indexes = new ArrayList<>();
    boolean placeholder = value.size() > 1 && value.get(0).isObject() && value.get(0).isEmpty();
    int next = family.isRaw() && !placeholder ? 1 : 0;
    for (int i = 0; i < value.size(); i++) {
      JsonNode item = value.get(i);
      String key = item.size() == 1 && item.isObject() ? item.fieldNames().next() : "";
      boolean stated =
          key.matches("\\d{1,9}") && (item.get(key).isObject() || !attribute.holdsAttributes());
      int index = id(stated ? Integer.parseInt(key) : next, path);
      JsonNode entry = stated ? item.get(key) : item;
      if (attribute.holdsAttributes()) {
        nest(attribute, index, entry, scope, below(path, i));
      } else {
        paths.put(request.offset(), below(path, i));
        request.attribute(
            index, values.encode(attribute, attribute.valueType(), entry, below(path, i)));
      }
      indexes.add(index);
      next = index + 1;
    }
    if (family.isRaw() && !countsFromOne(indexes.subList(placeholder ? 1 : 0, indexes.size()))) {
      warnings.add(
          "input "
              + quote(path)
              + " has the indexes "
              + indexes
              + "; the kernel may ignore index 0, a repeated index and all after a gap, so count"
              + " from 1");
    }
  }

  private static boolean countsFromOne(List<Integer> indexes) {
    return indexes.stream()
            .filter(index -> index >= 1 && index <= indexes.size())
            .distinct()
            .count()
        == indexes.size();
  }

  private void typeValue(
      Attribute attribute, int id, JsonNode value, List<String> levels, Scope scope, String path) {
    if (levels.isEmpty()) {
      nest(attribute, id, value, scope, path);
    } else if (value instanceof ObjectNode object
        && value.path(levels.get(0)).isIntegralNumber()
        && value.path(levels.get(0)).canConvertToLong()) {
      int inner = id(object.remove(levels.get(0)).asLong(), path);
      request.enclose(
          id,
          true,
          () -> typeValue(attribute, inner, object, levels.subList(1, levels.size()), scope, path));
    } else {
      throw ValueEncoder.bad(path, "needs an object with the number " + quote(levels.get(0)));
    }
  }

  private Format format(Attribute attribute, Scope scope, String path) {
    SubMessage message = family.subMessages().find(attribute.subMessage());
    if (message == null) {
      throw ValueEncoder.bad(path, "cannot be sent: the spec lacks its sub-message");
    }
    String name =
        scope
            .select(attribute)
            .orElseThrow(
                () ->
                    ValueEncoder.bad(
                        path, "needs its selector " + quote(Scope.selectorOf(attribute)) + " too"));
    Format format = message.formats().get(name);
    if (format == null) {
      throw ValueEncoder.bad(
          path,
          "has no format: " + Spelling.notIn(name, message.title(), message.formats().names()));
    }
    return format;
  }
}
