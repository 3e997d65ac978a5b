package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges a nest, a format or an operation that names another set than before. */
final class Retargeting {
  private final Versions versions;
  private final Set<String> visited = new HashSet<>();

  Retargeting(Versions versions) {
    this.versions = versions;
  }

  /** Reports a change of set, as a break if one of the attributes in use does not carry over. */
  void compare(AttributeSet from, List<Attribute> used, AttributeSet to, Element user, String key) {
    if (!versions.sets.joins(from, to)) {
      Optional<Attribute> lost = lost(used, to);
      versions.add(
          lost.isPresent() ? Changes.TYPE : Changes.REFINED,
          user,
          key,
          "changes from "
              + from.title()
              + " to "
              + quote(to.name())
              + lost.map(
                      attribute ->
                          ", in which id "
                              + attribute.id()
                              + " is not "
                              + quote(attribute.name())
                              + " as it was")
                  .orElse(", which holds the same"));
    }
  }

  private Optional<Attribute> lost(List<Attribute> used, AttributeSet to) {
    Map<Long, Attribute> byId = new HashMap<>();
    to.attributes().forEach(attribute -> byId.put(attribute.id(), attribute));
    return used.stream()
        .filter(was -> !was.type().isFiller() && !carriesOver(was, byId.get(was.id())))
        .findFirst();
  }

  private boolean carriesOver(Attribute was, @Nullable Attribute is) {
    if (is == null || versions.wouldBreak(new FieldDiff(versions, was, is)::compareOwn)) {
      return false;
    }
    Attribute successor = versions.successor(was);
    if (!Spelling.fold(is.name())
        .equals(Spelling.fold(successor == null ? was.name() : successor.name()))) {
      return false;
    }
    AttributeSet from = versions.old.sets().find(was.nestedSet());
    AttributeSet to = versions.now.sets().find(is.nestedSet());
    return from == null
        || to == null
        || versions.sets.joins(from, to)
        || !visited.add(from.name() + " " + to.name())
        || lost(from.attributes().list(), to).isEmpty();
  }
}
