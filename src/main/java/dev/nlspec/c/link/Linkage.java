package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The real C symbols of one family. It is immutable, and outlives the {@link Headers} that made it.
 * Elements are known by identity, so ask with those of the family that was linked. Internal.
 */
public final class Linkage {
  private final List<EnumLink> enums;
  private final List<Run> absentRuns;
  private final List<ConstantLink> constants;
  private final List<UnopenedHeader> unopened;
  private final Set<Path> files;
  private final Map<String, Map<String, Place>> ownConstants = new HashMap<>();
  private final IdentityHashMap<Element, Link> links = new IdentityHashMap<>();
  private final IdentityHashMap<Element, Link> replies = new IdentityHashMap<>();
  private final Map<Symbol.Kind, Link> ofFamily = new EnumMap<>(Symbol.Kind.class);
  private final IdentityHashMap<Element, EnumLink> enumsByOwner = new IdentityHashMap<>();
  private final IdentityHashMap<Element, StructLink> layouts = new IdentityHashMap<>();

  Linkage(
      Family family,
      FamilyHeaders headers,
      List<EnumLink> enums,
      List<Run> absentRuns,
      List<ConstantLink> constants,
      StructLinker structs) {
    this.enums = List.copyOf(enums);
    this.absentRuns = List.copyOf(absentRuns);
    this.constants = List.copyOf(constants);
    this.unopened = List.copyOf(headers.unopened());
    this.files = Collections.unmodifiableSet(headers.files());
    headers.named().forEach(header -> ownConstants.put(header.name(), header.ownConstants()));
    links.putAll(structs.links());
    layouts.putAll(structs.layouts());
    constants.forEach(constant -> put(constant.implied(), constant.link()));
    for (EnumLink each : enums) {
      each.links().forEach(member -> put(member.implied(), member.link()));
      if (each.run().owner() != null) {
        enumsByOwner.put(each.run().owner(), each);
      }
    }
    for (AttributeSet set : family.sets()) {
      if (set.isSubset()) {
        set.attributes().stream()
            .findFirst()
            .map(member -> family.sets().get(member.origin().set()))
            .map(enumsByOwner::get)
            .ifPresent(parent -> enumsByOwner.put(set, parent));
      }
    }
  }

  private void put(Symbol implied, Link link) {
    if (implied.element() == null) {
      ofFamily.put(implied.kind(), link);
    } else {
      (implied.kind() == Symbol.Kind.REPLY ? replies : links).put(implied.element(), link);
    }
  }

  /**
   * Returns the link of an attribute, entry, operation, constant, group, struct or member. A
   * subset's member has that of the attribute which it narrows.
   */
  public Link of(Element element) {
    return links.getOrDefault(
        element instanceof Attribute attribute ? attribute.origin() : element, Link.ABSENT);
  }

  /** Returns the link of a reply that has an id of its own, as under the directional model. */
  public Link replyOf(Operation operation) {
    return replies.getOrDefault(operation, Link.ABSENT);
  }

  public Link familyName() {
    return ofFamily.getOrDefault(Symbol.Kind.FAMILY_NAME, Link.ABSENT);
  }

  public Link familyVersion() {
    return ofFamily.getOrDefault(Symbol.Kind.FAMILY_VERSION, Link.ABSENT);
  }

  /** Returns the C enum of an attribute set or an enum. A subset has that of its parent. */
  public @Nullable EnumLink enumOf(Element owner) {
    return enumsByOwner.get(owner);
  }

  public @Nullable StructLink layoutOf(Struct struct) {
    return layouts.get(struct);
  }

  /** Returns the C enums of all runs that were found, those of operations and replies too. */
  public List<EnumLink> enums() {
    return enums;
  }

  /** Returns the runs that no header was found for. */
  public List<Run> absentRuns() {
    return absentRuns;
  }

  /** Returns the links of the constants that a uAPI header may be expected to have. */
  public List<ConstantLink> constants() {
    return constants;
  }

  /** Returns the constants in the file of a header that the spec names, sorted by name. */
  public Map<String, Place> constantsIn(String header) {
    return ownConstants.getOrDefault(header, Map.of());
  }

  /** Returns whether a header that the spec or the user names was found, and compiles. */
  public boolean hasOpened(String header) {
    return ownConstants.containsKey(header);
  }

  public List<UnopenedHeader> unopened() {
    return unopened;
  }

  /**
   * Returns the files of the headers that were opened for the family, and all that they include,
   * sorted. Headers that were only searched for a run's names are not among them.
   */
  public Set<Path> files() {
    return files;
  }
}
