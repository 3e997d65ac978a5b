package dev.nlspec.site.view;

import static java.util.Objects.requireNonNull;

import dev.nlspec.export.Timeline;
import dev.nlspec.export.Timeline.Topic;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Element;
import dev.nlspec.site.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a family's {@link Timeline} into a reader's words. Internal. */
public final class ChangeLogBuilder {
  private static final int MOST_UNFOLDED = 25;
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'([^']+)'(?!\\w)");
  private static final Set<Topic> SLIGHT = Set.of(Topic.RESPELT, Topic.C_NAME, Topic.DOC);

  private final Anchors anchors;
  private final String page;

  /** Takes the address of the family's reference, which is empty from within it. */
  public ChangeLogBuilder(Anchors anchors, String page) {
    this.anchors = anchors;
    this.page = page;
  }

  /** Returns the mark of an element that is newer than both the oldest release and its family. */
  static Optional<Text> mark(Timeline timeline, Element element) {
    return timeline
        .since(element)
        .filter(step -> !step.first())
        .map(step -> Text.plain("in the spec since " + since(step)));
  }

  /** Returns what a family's overview says of its age. */
  static Optional<Page.Fact> fact(Timeline timeline) {
    return timeline
        .start()
        .map(ChangeLogBuilder::since)
        .or(
            () ->
                Optional.of(timeline.oldest())
                    .filter(label -> !label.isEmpty())
                    .map(label -> label + " or earlier"))
        .map(words -> new Page.Fact("Specified since", Text.plain(words)));
  }

  private static String since(Timeline.Step step) {
    return step.current() ? "the current version, after " + step.previous() : step.label();
  }

  public ChangeLog build(Timeline timeline) {
    List<String> notes = new ArrayList<>();
    if (!timeline.oldest().isEmpty()) {
      notes.add(
          timeline.steps().isEmpty()
              ? "The spec has not changed since " + timeline.oldest() + "."
              : "These are changes to the spec. The kernel may have had a feature before the spec"
                  + " described it.");
    }
    notes.addAll(timeline.gaps());
    return new ChangeLog(notes, timeline.steps().stream().map(this::release).toList());
  }

  private ChangeLog.Release release(Timeline.Step step) {
    String anchor = "release-" + Anchors.safe(step.label());
    Map<String, List<ChangeLog.Group>> kinds = new LinkedHashMap<>();
    for (Topic topic : Topic.values()) {
      List<Timeline.Item> items =
          step.items().stream().filter(item -> item.topic() == topic).toList();
      if (!items.isEmpty()) {
        boolean bare = topic == Topic.NEW_ELEMENT || topic == Topic.GONE_ELEMENT;
        List<ChangeLog.Line> lines = bare ? lists(items) : lines(items);
        boolean weighty = bare || topic == Topic.WIRE || topic == Topic.CORRECTED;
        kinds
            .computeIfAbsent(kindOf(topic), key -> new ArrayList<>())
            .add(
                new ChangeLog.Group(
                    titleOf(topic),
                    items.size(),
                    SLIGHT.contains(topic) || (!weighty && lines.size() > MOST_UNFOLDED),
                    lines));
      }
    }
    List<String> notes = new ArrayList<>();
    if (step.items().isEmpty()) {
      notes.add(
          step.first()
              ? "The spec is new: " + step.previous() + " has none for this family."
              : "No changes.");
    }
    if (!step.unjudged().isEmpty()) {
      notes.add(
          "Some of these changes may be corrections. That was not checked: "
              + step.unjudged()
              + ".");
    }
    return new ChangeLog.Release(
        anchor,
        step.current() ? "Current version" : step.label(),
        step.previous(),
        notes,
        kinds.entrySet().stream()
            .map(
                kind ->
                    new ChangeLog.Kind(
                        anchor + "." + kind.getKey(),
                        kind.getKey(),
                        kind.getValue().stream().mapToInt(ChangeLog.Group::count).sum(),
                        kind.getValue()))
            .toList());
  }

  private static String kindOf(Topic topic) {
    return switch (topic) {
      case NEW_ELEMENT, NEW_IN_MESSAGE -> "added";
      case WIRE, DESCRIPTION, RENAMED, RESPELT, C_NAME, DOC -> "changed";
      case CORRECTED -> "corrected";
      case GONE_ELEMENT, GONE_FROM_MESSAGE -> "removed";
    };
  }

  private static String titleOf(Topic topic) {
    return switch (topic) {
      case NEW_ELEMENT -> "New elements";
      case NEW_IN_MESSAGE -> "Additions to operations";
      case WIRE -> "Numbers, types, limits and permissions";
      case DESCRIPTION -> "The same bytes, described differently";
      case RENAMED -> "New names";
      case RESPELT -> "New spellings, with - for _ or the reverse";
      case C_NAME -> "C names that the spec implies";
      case DOC -> "Docs, hints and conditions";
      case CORRECTED -> "Where the old spec contradicted the headers or code of its time";
      case GONE_ELEMENT -> "Elements that have gone";
      case GONE_FROM_MESSAGE -> "No longer offered";
    };
  }

  /** Gives a line to each owner, and to each sort of element that has none. */
  private List<ChangeLog.Line> lists(List<Timeline.Item> items) {
    Map<Text, List<Text>> places = new LinkedHashMap<>();
    for (Timeline.Item item : items) {
      Timeline.Name subject = requireNonNull(item.subject());
      String sort = plural(subject.noun());
      places
          .computeIfAbsent(
              item.owner() == null ? Text.plain(sort) : Text.of(sort + " of ", link(item.owner())),
              key -> new ArrayList<>())
          .add(link(subject));
    }
    return places.entrySet().stream()
        .map(
            place ->
                new ChangeLog.Line(
                    place.getKey(), List.of(Text.joined(", ", place.getValue())), List.of()))
        .toList();
  }

  private static String plural(String noun) {
    return capitalised(
        noun.equals("flags") ? "sets of flags" : Phrases.count(2, noun).substring(2));
  }

  private static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Gives a line to each element. */
  private List<ChangeLog.Line> lines(List<Timeline.Item> items) {
    Map<List<Text>, List<Text>> changes = new LinkedHashMap<>();
    for (Timeline.Item item : items) {
      Timeline.Name name = item.subject();
      Text subject =
          name == null
              ? Text.plain("The family")
              : item.owner() == null
                  ? Text.of(capitalised(name.noun()) + " ", link(name))
                  : Text.of(link(name), " in ", link(item.owner()));
      changes
          .computeIfAbsent(List.of(subject, words(item.proof())), key -> new ArrayList<>())
          .add(words(item.words()));
    }
    return changes.entrySet().stream()
        .map(
            line ->
                new ChangeLog.Line(
                    line.getKey().get(0),
                    line.getValue(),
                    line.getKey().stream().skip(1).filter(proof -> !proof.isEmpty()).toList()))
        .toList();
  }

  /** An element that has had another name since is still found by its link. */
  private Text link(Timeline.Name name) {
    String anchor = name.present() == null ? "" : anchors.of(name.present());
    return new Text(
        List.of(
            new Text.Piece(
                name.name(), Text.Style.CODE, anchor.isEmpty() ? "" : page + "#" + anchor)));
  }

  /** Sets the quoted names of a message as code. */
  private static Text words(String message) {
    List<Object> parts = new ArrayList<>();
    Matcher quoted = QUOTED.matcher(message);
    int from = 0;
    while (quoted.find()) {
      parts.add(message.substring(from, quoted.start()));
      parts.add(Text.code(quoted.group(1)));
      from = quoted.end();
    }
    parts.add(message.substring(from));
    parts.removeIf(""::equals);
    return Text.of(parts.toArray());
  }
}
