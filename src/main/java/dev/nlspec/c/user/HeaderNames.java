package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.SymbolTable;
import dev.nlspec.c.gen.CText;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Headers;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.UnopenedHeader;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that the code takes from headers. They are those that the spec implies, unless real
 * headers are at hand and lack some: then they are the linked ones, and what no header has is
 * supplied from the spec.
 */
final class HeaderNames {
  /** The high byte of a classic message type, where netfilter has its subsystem. */
  private static final long SUBSYSTEM = 0xff00;

  private final Api api;
  private final Family family;
  private final SymbolTable table;
  private final HeaderScan scan;
  private final Set<String> includes = new LinkedHashSet<>();
  private final @Nullable Linkage linkage;
  private final IdentityHashMap<Element, String> names = new IdentityHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, BigInteger> linkedValues = new LinkedHashMap<>();

  /** How many ids no header has a name for. */
  private int numbered;

  HeaderNames(
      Api api, List<String> userHeaders, @Nullable HeaderEvidence evidence, Obstacles obstacles) {
    this.api = api;
    this.family = api.family;
    this.table = SymbolTable.of(family);
    this.scan = new HeaderScan(evidence == null ? List.of() : evidence.folders());
    if (evidence != null) {
      evidence.includes().forEach(header -> includes.add(includeName(header)));
    }
    addNamedHeaders(obstacles);
    boolean allRead = true;
    for (String header : includes) {
      allRead &= scan.read(header);
    }
    userHeaders.forEach(scan::read);
    this.linkage =
        evidence == null || (allRead && hasEveryName()) ? null : evidence.linkage().get();
    if (linkage != null) {
      dropUnopened(linkage);
    }
    api.sets.values().forEach(set -> set.attributes().forEach(this::nameConstant));
    api.operations.stream().filter(this::isNamed).forEach(this::nameConstant);
    family.enumerations().forEach(this::nameTag);
    api.structs().forEach(struct -> nameTag(struct, obstacles));
    includes.forEach(scan::read);
    if (numbered > 0) {
      notes.add(
          "the headers have no name for "
              + count(numbered, "id")
              + ", so the spec's numbers are used");
    }
  }

  /** A header that the user has given by its path is included by its file name. */
  private String includeName(String header) {
    return scan.read(header) || !Files.isRegularFile(Path.of(header))
        ? header
        : String.valueOf(Path.of(header).getFileName());
  }

  private void addNamedHeaders(Obstacles obstacles) {
    BiConsumer<String, Span> add =
        (header, place) -> {
          if (Headers.isPlainName(header)) {
            includes.add(header.replaceFirst("^uapi/", ""));
          } else {
            obstacles.add(place, quote(header) + " cannot be the name of a header");
          }
        };
    for (Definition definition : family.definitions()) {
      if (definition.header() != null && !definition.scope().equals("kernel")) {
        add.accept(definition.header(), definition.source().valueSpan("header"));
      }
    }
    for (AttributeSet set : family.sets()) {
      if (set.header() != null) {
        add.accept(set.header(), set.source().valueSpan("header"));
      }
    }
    add.accept(family.uapiHeader(), family.source().valueSpan("uapi-header"));
  }

  private void dropUnopened(Linkage links) {
    for (UnopenedHeader header : links.unopened()) {
      if (includes.remove(header.name()) && header.cause() == UnopenedHeader.Cause.BROKEN) {
        notes.add(
            header.name() + " is left out, since it does not compile: " + header.compilerError());
      }
    }
    includes.removeIf(header -> header.equals(family.uapiHeader()) && !links.hasOpened(header));
  }

  private boolean hasEveryName() {
    return Stream.<Element>concat(
                api.sets.values().stream().flatMap(set -> set.attributes().stream()),
                api.operations.stream().filter(this::isNamed))
            .allMatch(element -> scan.has(table.name(element).text()))
        && family.enumerations().stream()
            .filter(values -> values.scope().equals("uapi"))
            .map(this::impliedTag)
            .allMatch(tag -> tag == null || scan.hasEnum(tag))
        && api.structs().stream()
            .allMatch(struct -> scan.hasStruct(requireNonNull(table.tagOf(struct))));
  }

  /** A classic notification has no constant of its own: it reuses the type of a request. */
  private boolean isNamed(Operation operation) {
    return !family.isRaw() || !operation.isNotification();
  }

  private void nameConstant(Element element) {
    String implied = table.name(element).text();
    CSymbol real = linkage == null ? null : linkage.of(element).symbol();
    if (real != null) {
      names.put(element, real.name());
      if (real.number() != null && CText.fits(real.number())) {
        linkedValues.put(real.name(), real.number());
      }
      include(real.header());
    } else if (linkage == null || scan.has(implied)) {
      names.put(element, implied);
    } else {
      numbered++;
    }
  }

  private @Nullable String impliedTag(Enumeration values) {
    boolean unwritten =
        values.header() == null && values.entries().isEmpty() && !values.rendersMax();
    return unwritten || values.scope().equals("kernel") ? null : table.tagOf(values);
  }

  private void nameTag(Enumeration values) {
    String tag = impliedTag(values);
    if (linkage != null && values.scope().equals("uapi")) {
      EnumLink real = linkage.enumOf(values);
      if (tag != null && !scan.hasEnum(tag)) {
        tag = real == null ? null : real.tag();
        // A header that the code does not need could clash with those of the program.
        if (real != null && tag != null) {
          include(real.header());
        }
      }
    }
    if (tag != null) {
      names.put(values, tag);
    }
  }

  private void nameTag(Struct struct, Obstacles obstacles) {
    String implied = requireNonNull(table.tagOf(struct));
    CSymbol real = linkage == null ? null : linkage.of(struct).symbol();
    if (real != null) {
      names.put(struct, real.name());
      include(real.header());
    } else if (linkage == null || scan.hasStruct(implied)) {
      names.put(struct, implied);
    } else if (struct.size() == null || !struct.members().isComplete()) {
      obstacles.add(
          struct.span(),
          "no header has " + struct.title() + ", and the spec does not give its size");
    }
  }

  private void include(String header) {
    includes.add(Headers.isPlainName(header) ? header : includeName(header));
  }

  /** Returns the value that an attribute's id has in the compiled code, as far as that is known. */
  long valueOf(Attribute attribute) {
    CSymbol real = linkage == null ? null : linkage.of(attribute).symbol();
    return real == null || real.number() == null ? attribute.id() : real.number().longValue();
  }

  String id(Attribute attribute) {
    return names.getOrDefault(attribute, Long.toString(attribute.id()));
  }

  /** Returns the id of an operation's request. */
  String request(Operation operation) {
    return id(operation, requireNonNull(operation.requestId()));
  }

  /** Returns the id of an operation's reply, or of a notification. */
  String reply(Operation operation) {
    Long id = requireNonNull(Api.replyId(operation));
    return operation.isNotification() || id.equals(operation.requestId())
        ? id(operation, id)
        : id.toString();
  }

  private String id(Operation operation, long id) {
    String name = names.get(operation);
    if (name == null) {
      return Long.toString(id);
    }
    // The header's name may stand for the low byte alone.
    long subsystem = id & SUBSYSTEM;
    return subsystem == 0 ? name : "(0x" + Long.toHexString(subsystem) + " | " + name + ")";
  }

  /** Returns the tag of an enum or a struct, or null if no header gives it one. */
  @Nullable String tag(Definition definition) {
    return names.get(definition);
  }

  /** Returns whether the headers are known to use a tag. */
  boolean takes(String tag) {
    return scan.hasEnum(tag) || scan.hasStruct(tag);
  }

  /** Returns the value of each linked constant. */
  Map<String, BigInteger> linkedValues() {
    return linkedValues;
  }

  Set<String> includes() {
    return includes;
  }

  /** Returns whether the names differ from those that the spec alone would give. */
  boolean isLinked() {
    return linkage != null;
  }

  List<String> notes() {
    return notes;
  }
}
