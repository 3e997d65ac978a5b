package dev.nlspec.model;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers attributes, and gives each member of a subset its parent's id and properties. */
final class SetResolver {
  private final Reading reading;
  private final Limits limits;
  private final Map<String, Mapping> items = new HashMap<>();
  private final Map<Mapping, AttributeSet> resolved = new HashMap<>();
  private final Set<Mapping> inProgress = new HashSet<>();

  SetResolver(Reading reading, Limits limits) {
    this.reading = reading;
    this.limits = limits;
  }

  Named<AttributeSet> resolve(Mapping spec) {
    for (Node node : spec.items("attribute-sets")) {
      if (node instanceof Mapping item) {
        items.put(item.text("name", ""), item);
      }
    }
    Named<AttributeSet> sets =
        reading.list(spec, "attribute-sets", "name", (name, item) -> set(item));
    return spec.has("attribute-sets") ? sets : new Named<>(List.of(), false);
  }

  private AttributeSet set(Mapping item) {
    AttributeSet set = resolved.get(item);
    if (set != null) {
      return set;
    }
    String name = item.text("name", "");
    inProgress.add(item);
    List<Attribute> attributes = new ArrayList<>();
    List<Mapping> strays = new ArrayList<>();
    Scalar parentName = item.scalar("subset-of");
    AttributeSet parent = parentName == null ? null : parent(parentName);
    long next = 1;
    for (Mapping own : reading.items(item, "attributes", "name")) {
      long id = parentName == null ? reading.id(own, next) : 0;
      next = id + 1;
      String member = own.text("name");
      if (member == null) {
        continue;
      }
      Attribute inherited = parent == null ? null : parent.attributes().get(member);
      if (parentName == null) {
        attributes.add(attribute(own, own, name, id, null));
      } else if (inherited != null) {
        attributes.add(
            attribute(own.inheriting(inherited.source()), own, name, inherited.id(), inherited));
      } else {
        strays.add(own);
        if (parent != null && parent.lacks(member)) {
          reading.gap(
              own.head(), quote(member) + " is not in the parent set " + quote(parent.name()));
        }
      }
    }
    inProgress.remove(item);
    Named<Attribute> named =
        item.has("attributes")
            ? Reading.named(attributes, item, "attributes", strays.size())
            : new Named<>(List.of(), false);
    set = new AttributeSet(name, item, named, List.copyOf(strays));
    resolved.put(item, set);
    return set;
  }

  private @Nullable AttributeSet parent(Scalar name) {
    Mapping item = items.get(name.text());
    if (item == null || inProgress.contains(item)) {
      reading.gap(
          name.span(),
          "parent set "
              + quote(name)
              + (item == null ? " does not exist" : " is in a cycle of subsets"));
      return null;
    }
    return set(item);
  }

  private Attribute attribute(
      Mapping source, Mapping own, String set, long id, @Nullable Attribute parent) {
    String word = source.text("type");
    String subWord = source.text("sub-type");
    if (subWord == null && "array-nest".equals(word)) {
      subWord = "nest";
    }
    return new Attribute(
        own.text("name", ""),
        source,
        own,
        set,
        id,
        Type.named(word),
        subWord == null ? null : Type.named(subWord),
        limits.checks(source),
        parent);
  }
}
