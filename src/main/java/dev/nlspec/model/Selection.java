package dev.nlspec.model;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a selector stands for: the nearest field of its name on each way out of a sub-message.
 * Attributes with the same answer share one instance. Internal.
 *
 * @param fields the fields of the supplies, each once
 */
public record Selection(List<Supply> supplies, List<Element> fields) {
  static final Selection NONE = new Selection(List.of(), List.of());

  /**
   * A field that a selector names.
   *
   * @param holder the attribute of the same set that contains the sub-message; null if the field is
   *     in a fixed header
   */
  public record Supply(Field field, @Nullable Attribute holder) {}

  static Selection of(Field field, @Nullable Attribute holder) {
    return new Selection(List.of(new Supply(field, holder)), List.of((Element) field));
  }

  /** Returns the supplies of all parts in their order, without a copy if only one has any. */
  static Selection union(List<Selection> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Selection> distinct =
        parts.stream().filter(part -> !part.supplies.isEmpty() && seen.add(part)).toList();
    if (distinct.size() < 2) {
      return distinct.isEmpty() ? NONE : distinct.get(0);
    }
    return new Selection(
        distinct.stream().flatMap(part -> part.supplies.stream()).filter(seen::add).toList(),
        distinct.stream().flatMap(part -> part.fields.stream()).filter(seen::add).toList());
  }
}
