package dev.nlspec.engine;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.compat.Lineage;
import dev.nlspec.export.Timeline;
import dev.nlspec.export.Timeline.Topic;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts the diff of two versions of a family into the items of a page of changes. */
final class ChangeList {
  private static final Map<String, Topic> TOPICS =
      Map.of(
          "compatible/added", Topic.NEW_IN_MESSAGE,
          "compatible/described", Topic.DOC,
          "source/refined", Topic.DESCRIPTION,
          "source/renamed", Topic.RENAMED,
          "source/c-name", Topic.C_NAME,
          "wire/removed", Topic.GONE_FROM_MESSAGE);

  private final Family old;
  private final Lineage lineage;
  private final Map<Element, Element> present;
  private final Map<String, Element> byPath = new HashMap<>();
  private final List<Timeline.Item> items = new ArrayList<>();

  /** Takes in {@code present} what each element of the newer version has become. */
  ChangeList(Family old, Family now, Lineage lineage, Map<Element, Element> present) {
    this.old = old;
    this.lineage = lineage;
    this.present = present;
    Index.of(now)
        .elements()
        .forEach(
            element -> byPath.putIfAbsent(ElementPaths.of(now.source(), element.span()), element));
  }

  /** Takes the diff's findings, and the proofs of those that are corrections. */
  List<Timeline.Item> of(List<Finding> changes, Map<Finding, Finding> proofs) {
    lineage.added().forEach(each -> add(Topic.NEW_ELEMENT, each.owner(), each.element(), "", ""));
    lineage.kept().forEach(this::renamed);
    Map<String, Finding> wrongly = new HashMap<>();
    for (Finding change : changes) {
      Finding proof = proofs.get(change);
      // The diff points at the old place of an element that has gone.
      if (change.related().isEmpty()) {
        changed(change, proof);
      } else if (proof != null) {
        wrongly.put(change.path(), proof);
      }
    }
    for (Lineage.Placed gone : lineage.removed()) {
      Finding proof = wrongly.get(ElementPaths.of(old.source(), gone.element().span()));
      Element owner = gone.owner() == null ? null : lineage.later(gone.owner());
      add(
          proof == null ? Topic.GONE_ELEMENT : Topic.CORRECTED,
          owner,
          gone.element(),
          proof == null ? "" : "is removed",
          words(proof));
    }
    return items;
  }

  private void renamed(Lineage.Placed kept) {
    Element is = kept.element();
    String was = requireNonNull(lineage.earlier(is)).name();
    boolean inherited = is instanceof Attribute attribute && attribute.parent() != null;
    if (!was.equals(is.name()) && !inherited) {
      add(
          Spelling.fold(was).equals(Spelling.fold(is.name())) ? Topic.RESPELT : Topic.RENAMED,
          kept.owner(),
          is,
          "was " + quote(was),
          "");
    }
  }

  private void changed(Finding change, @Nullable Finding proof) {
    List<String> steps = List.of(change.path().split("/"));
    Element top = steps.size() < 2 ? null : byPath.get(steps.get(0) + "/" + steps.get(1));
    Element member = steps.size() == 3 ? byPath.get(change.path()) : null;
    Element subject = member == null ? top : member;
    Topic topic = TOPICS.getOrDefault(change.rule(), Topic.WIRE);
    // New and renamed elements are listed already, from the lineage.
    if (subject != null
        && (topic == Topic.RENAMED
            || (topic == Topic.NEW_IN_MESSAGE && lineage.earlier(subject) == null))) {
      return;
    }
    if (topic == Topic.NEW_IN_MESSAGE && !(subject instanceof Operation)) {
      topic = Topic.WIRE;
    }
    String words = change.message();
    if (subject != null) {
      words =
          words.startsWith(subject.title() + " ")
              ? words.substring(subject.title().length() + 1)
              : words.replace(" of " + quote(subject.name()), "");
    }
    add(
        proof == null ? topic : Topic.CORRECTED,
        member == null ? null : top,
        subject,
        words,
        words(proof));
  }

  private static String words(@Nullable Finding proof) {
    return proof == null ? "" : proof.message();
  }

  private void add(
      Topic topic, @Nullable Element owner, @Nullable Element subject, String words, String proof) {
    items.add(new Timeline.Item(topic, name(owner), name(subject), words, proof));
  }

  private Timeline.@Nullable Name name(@Nullable Element element) {
    return element == null
        ? null
        : new Timeline.Name(element.noun(), element.name(), present.get(element));
  }
}
