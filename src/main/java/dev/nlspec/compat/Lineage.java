package dev.nlspec.compat;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which elements of a family go back to which of an earlier version, as the diff pairs them.
 * Internal.
 */
public final class Lineage {
  /** An element, with the set, definition or sub-message that lists it, if any. Internal. */
  public record Placed(@Nullable Element owner, Element element) {}

  private final Versions versions;
  private final IdentityHashMap<Element, Element> earlier = new IdentityHashMap<>();
  private final IdentityHashMap<Element, Element> later = new IdentityHashMap<>();
  private final List<Placed> kept = new ArrayList<>();
  private final List<Placed> added = new ArrayList<>();
  private final List<Placed> removed = new ArrayList<>();

  public Lineage(Family old, Family now) {
    versions = new Versions(old, now);
    take(null, null, versions.operations);
    take(null, null, versions.sets);
    take(null, null, versions.definitions);
    take(null, null, versions.subMessages);
    take(null, null, versions.groups());
    versions.sets.forEach((was, is) -> take(was, is, versions.attributesOf(was)));
    versions.definitions.forEach(
        (was, is) -> {
          if (was instanceof Enumeration before && is instanceof Enumeration after) {
            take(was, is, DefinitionDiff.entries(before, after));
          } else if (was instanceof Struct before && is instanceof Struct after) {
            take(was, is, DefinitionDiff.members(before, after));
          }
        });
    versions.subMessages.forEach(
        (was, is) -> take(was, is, new Pairing<>(was.formats().list(), is.formats().list())));
  }

  private <T extends Element> void take(
      @Nullable Element oldOwner, @Nullable Element owner, Pairing<T> pairing) {
    for (T is : pairing.after()) {
      T was = pairing.old(is);
      if (was != null && continues(was, is)) {
        earlier.put(is, was);
        later.put(was, is);
        kept.add(new Placed(owner, is));
      } else if (!isFiller(is)) {
        added.add(new Placed(owner, is));
      }
    }
    pairing.before().stream()
        .filter(was -> !later.containsKey(was) && !isFiller(was))
        .forEach(was -> removed.add(new Placed(oldOwner, was)));
  }

  /** Returns whether two paired elements are the same thing, and do not just share a number. */
  private boolean continues(Element was, Element is) {
    if (isFiller(was) || isFiller(is)) {
      return isFiller(was) && isFiller(is);
    }
    if (was instanceof Attribute before && is instanceof Attribute after) {
      return !versions.isReuse(before, after);
    }
    if (was instanceof Operation before && is instanceof Operation after) {
      return before.isNotification() == after.isNotification();
    }
    return was.getClass().equals(is.getClass());
  }

  /** Returns whether an element only holds a number or some bytes free. */
  public static boolean isFiller(Element element) {
    return (element instanceof Attribute attribute && attribute.type().isFiller())
        || (element instanceof Operation operation && operation.isReserved())
        || (element instanceof Member member && DefinitionDiff.isPadding(member));
  }

  /** Returns the old version of a new element, or null. */
  public @Nullable Element earlier(Element element) {
    return earlier.get(element);
  }

  /** Returns the new version of an old element, or null. */
  public @Nullable Element later(Element element) {
    return later.get(element);
  }

  /** Returns the new elements that have an old version. */
  public List<Placed> kept() {
    return kept;
  }

  /** Returns what is new, without fillers and without the members of what is new as a whole. */
  public List<Placed> added() {
    return added;
  }

  /** Like {@link #added}, for the old elements that have gone. */
  public List<Placed> removed() {
    return removed;
  }
}
