package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Judges a nest, a format or an operation that names another set than before. */
final class Retargeting {
  /** Why an attribute does not carry over, in words that follow the name of the new set. */
  private record Loss(RuleInfo rule, String words) {}

  private final Versions versions;
  private final Predicate<Attribute> wasInput;
  private final Set<String> visited = new HashSet<>();
  private final List<Loss> losses = new ArrayList<>();

  /** Takes the test of whether a request could hold an attribute of the old set at this place. */
  Retargeting(Versions versions, Predicate<Attribute> wasInput) {
    this.versions = versions;
    this.wasInput = wasInput;
  }

  /** Reports a change of set, as a break if one of the attributes in use does not carry over. */
  void compare(AttributeSet from, List<Attribute> used, AttributeSet to, Element user, String key) {
    if (versions.sets.joins(from, to)) {
      return;
    }
    // An attribute that a message no longer lists is reported at that message.
    List<Attribute> judged =
        user instanceof Operation
            ? used.stream().filter(was -> !isLeftOut(was, to)).toList()
            : used;
    follow(judged.stream().filter(wasInput).toList(), to, true);
    follow(judged.stream().filter(wasInput.negate()).toList(), to, false);
    if (losses.isEmpty() && judged.size() < used.size()) {
      return;
    }
    Loss loss =
        losses.stream()
            .filter(each -> each.rule.equals(Changes.TYPE))
            .findFirst()
            .or(() -> losses.stream().findFirst())
            .orElse(new Loss(Changes.REFINED, "which holds the same"));
    versions.add(
        loss.rule,
        user,
        key,
        "changes from " + from.title() + " to " + quote(to.name()) + ", " + loss.words);
  }

  private void follow(List<Attribute> used, AttributeSet to, boolean input) {
    Map<Long, Attribute> byId = new HashMap<>();
    to.attributes().forEach(attribute -> byId.put(attribute.id(), attribute));
    Set<String> leftOut = new LinkedHashSet<>();
    for (Attribute was : used) {
      if (was.type().isFiller()) {
        continue;
      }
      Attribute is = byId.get(was.id());
      if (is == null && isLeftOut(was, to)) {
        leftOut.add(was.name());
      } else if (is == null || !isSame(was, is)) {
        losses.add(
            new Loss(
                Changes.TYPE,
                "so id "
                    + was.id()
                    + " in "
                    + quote(to.name())
                    + " is not "
                    + quote(was.name())
                    + " as it was"));
      } else {
        follow(was, is, input);
      }
    }
    if (!leftOut.isEmpty()) {
      losses.add(
          new Loss(
              input ? Changes.TIGHTENED : Changes.REMOVED,
              "so "
                  + Phrases.listed(leftOut)
                  + (leftOut.size() == 1 ? " is" : " are")
                  + " no longer "
                  + (input ? "accepted" : "sent")));
    }
  }

  private void follow(Attribute was, Attribute is, boolean input) {
    Optional<Finding> broken = versions.firstBreak(new FieldDiff(versions, was, is)::compareOwn);
    if (broken.isPresent()) {
      RuleInfo rule =
          Changes.all().stream()
              .filter(each -> each.id().equals(broken.get().rule()))
              .findFirst()
              .orElseThrow();
      losses.add(new Loss(rule, "in which " + broken.get().message()));
      return;
    }
    AttributeSet from = versions.old.sets().find(was.nestedSet());
    AttributeSet to = versions.now.sets().find(is.nestedSet());
    if (from != null
        && to != null
        && !versions.sets.joins(from, to)
        && visited.add(from.name() + " " + to.name())) {
      follow(from.attributes().list(), to, input);
    }
  }

  private boolean isSame(Attribute was, Attribute is) {
    Attribute successor = versions.successor(was);
    return Spelling.fold(is.name())
        .equals(Spelling.fold(successor == null ? was.name() : successor.name()));
  }

  /**
   * Returns whether a set is a subset of the one that still has an attribute, and does not take it.
   */
  private boolean isLeftOut(Attribute was, AttributeSet to) {
    Attribute successor = versions.successor(was);
    AttributeSet parent = versions.now.sets().find(to.subsetOf());
    Attribute inherited =
        successor == null || parent == null ? null : parent.attributes().get(successor.name());
    return successor != null
        && inherited != null
        && inherited.origin().set().equals(successor.set())
        && to.attributes().get(successor.name()) == null;
  }
}
