package dev.nlspec.lint.selectors;

import static java.util.Objects.requireNonNull;

import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Format;
import dev.nlspec.model.Member;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the fields that can supply a selector, by walking outwards from a sub-message. */
final class Scopes {
  /**
   * A field that a selector names.
   *
   * @param holder the attribute beside it in which the sub-message lies; null in a fixed header
   */
  record Supply(Field field, @Nullable Attribute holder) {}

  private final Family family;
  private final Map<String, List<Attribute>> holders = new HashMap<>();
  private final Map<String, List<Attribute>> carriers = new HashMap<>();
  private final Map<String, List<String>> formatOf = new HashMap<>();
  private final Map<String, List<Struct>> headers = new HashMap<>();
  private final Map<String, List<AttributeSet>> subsets = new HashMap<>();

  private final Set<String> fieldNames = new HashSet<>();

  Scopes(Family family) {
    this.family = family;
    family
        .structs()
        .forEach(struct -> struct.members().forEach(member -> fieldNames.add(member.name())));
    for (AttributeSet set : family.sets()) {
      Scalar parent = set.subsetOf();
      if (parent != null) {
        subsets.computeIfAbsent(parent.text(), name -> new ArrayList<>()).add(set);
      }
      for (Attribute attribute : set.attributes()) {
        addHolder(attribute);
        fieldNames.add(attribute.name());
      }
    }
    for (Operation operation : family.operations()) {
      addHeader(family.setOf(operation), family.struct(operation.fixedHeader()));
    }
    for (SubMessage message : family.subMessages()) {
      for (Format format : message.formats()) {
        AttributeSet set = family.sets().find(format.attributeSet());
        addHeader(set, family.struct(format.fixedHeader()));
        if (set != null) {
          formatOf.computeIfAbsent(set.name(), name -> new ArrayList<>()).add(message.name());
        }
      }
    }
  }

  /**
   * Notes an attribute under the sub-message that it carries, or else under the set that it holds.
   */
  private void addHolder(Attribute attribute) {
    SubMessage message = family.subMessages().find(attribute.subMessage());
    AttributeSet nested = family.sets().find(attribute.nestedSet());
    if (message != null) {
      carriers.computeIfAbsent(message.name(), name -> new ArrayList<>()).add(attribute);
    } else if (nested != null) {
      holders.computeIfAbsent(nested.name(), name -> new ArrayList<>()).add(attribute);
    }
  }

  private void addHeader(@Nullable AttributeSet set, @Nullable Struct header) {
    if (set != null && header != null) {
      headers.computeIfAbsent(set.name(), name -> new ArrayList<>()).add(header);
    }
  }

  /** Gives each sub-message attribute with the nearest supply on each way out of it. */
  static void forEachSelector(Subject spec, BiConsumer<Attribute, List<Supply>> action) {
    Scopes scopes = null;
    for (Attribute attribute : spec.attributes()) {
      if (attribute.type() == Type.SUB_MESSAGE && attribute.selector() != null) {
        scopes = scopes == null ? new Scopes(spec.family()) : scopes;
        action.accept(attribute, scopes.supplies(attribute, attribute.selector().text()));
      }
    }
  }

  private List<Supply> supplies(Attribute start, String selector) {
    if (!fieldNames.contains(selector)) {
      return List.of();
    }
    List<Supply> found = new ArrayList<>();
    Set<String> visited = new HashSet<>();
    Set<String> visitedMessages = new HashSet<>();
    Deque<Attribute> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Attribute holder = open.remove();
      AttributeSet set = requireNonNull(family.sets().get(holder.set()));
      Attribute supply = set.attributes().get(selector);
      if (supply != null) {
        found.add(new Supply(supply, holder));
      } else if (visited.add(set.name())) {
        for (Struct header : headers.getOrDefault(set.name(), List.of())) {
          Member member = header.members().get(selector);
          if (member != null) {
            found.add(new Supply(member, null));
          }
        }
        open.addAll(holders.getOrDefault(set.name(), List.of()));
        for (String message : formatOf.getOrDefault(set.name(), List.of())) {
          if (visitedMessages.add(message)) {
            open.addAll(carriers.getOrDefault(message, List.of()));
          }
        }
        for (AttributeSet subset : subsets.getOrDefault(set.name(), List.of())) {
          Optional.ofNullable(subset.attributes().get(holder.name())).ifPresent(open::add);
        }
      }
    }
    return found;
  }
}
