package dev.nlspec.export;

import dev.nlspec.model.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one family's spec has changed from release to release. Internal.
 *
 * @param steps the newest first
 * @param oldest the label of the first release that the family was looked for in, or empty
 * @param arrivals the step that brought each element of the present spec; none for the oldest
 * @param gaps which releases could not be compared, and why
 */
public record Timeline(
    List<Step> steps, String oldest, Map<Element, Step> arrivals, List<String> gaps) {
  /** That of a site without releases. */
  public static final Timeline NONE = new Timeline(List.of(), "", Map.of(), List.of());

  /** What sort of change it is, in the order in which a reader gets them. Internal. */
  public enum Topic {
    NEW_ELEMENT,
    NEW_IN_MESSAGE,
    WIRE,
    DESCRIPTION,
    RENAMED,
    RESPELT,
    C_NAME,
    DOC,
    CORRECTED,
    GONE_ELEMENT,
    GONE_FROM_MESSAGE
  }

  /**
   * The changes from one version to the next. Internal.
   *
   * @param label the newer version's
   * @param current whether that is the present spec, for which the user has given no label
   * @param previous the older version's label
   * @param first whether the older version lacks the family
   * @param unjudged why corrections could not be told from changes, or empty
   */
  public record Step(
      String label,
      boolean current,
      String previous,
      boolean first,
      String unjudged,
      List<Item> items) {}

  /**
   * An element as it was called at the time. Internal.
   *
   * @param present what it has become in the present spec; null if it has gone
   */
  public record Name(String noun, String name, @Nullable Element present) {}

  /**
   * One change. Internal.
   *
   * @param subject null for the family itself
   * @param words what has happened to it, with names in single quotes; empty if it came or went
   * @param proof what the evidence had against the old spec, or empty
   */
  public record Item(
      Topic topic, @Nullable Name owner, @Nullable Name subject, String words, String proof) {}

  /** Returns whether any release was given. */
  public boolean exists() {
    return !oldest.isEmpty() || !gaps.isEmpty();
  }

  /** Returns the step that brought an element, unless the oldest release had it. */
  public Optional<Step> since(Element element) {
    return Optional.ofNullable(arrivals.isEmpty() ? null : arrivals.get(element));
  }

  /** Returns the step that brought the family, unless the oldest release had it. */
  public Optional<Step> start() {
    return steps.stream().filter(Step::first).findFirst();
  }
}
