package dev.nlspec.lint.rule;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Message;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes names that stand for no attribute out of a message's list. Internal. */
public final class DeadNames {
  private DeadNames() {}

  /**
   * Returns the fix that removes all the names that pass a test, or null if that would take more
   * with it. A name stays that another operation finds in its set, through an alias of the list.
   */
  public static @Nullable Fix removal(
      Subject spec, Message message, Predicate<Scalar> dead, String description) {
    if (!(message.source().get("attributes") instanceof Sequence list)) {
      return null;
    }
    List<Node> items = list.items();
    List<Node> gone =
        items.stream().filter(item -> item instanceof Scalar name && dead.test(name)).toList();
    Set<Span> places = gone.stream().map(Node::site).collect(Collectors.toSet());
    if (gone.isEmpty()
        || spec.index().uses().stream()
            .anyMatch(
                use ->
                    use.targets().stream().anyMatch(Attribute.class::isInstance)
                        && places.contains(use.written().site()))) {
      return null;
    }
    return gone.size() == items.size() && !list.isFlow()
        ? emptying(items, description)
        : cutting(list, places, description);
  }

  /** A list of dashes cannot be empty, so it becomes {@code []} on the line of its key. */
  private static @Nullable Fix emptying(List<Node> items, String description) {
    Span first = items.get(0).site();
    Source source = first.source();
    int dash = source.text().lastIndexOf('-', first.start() - 1);
    int start = source.text().substring(0, dash).stripTrailing().length();
    return source.line(source.lineOf(start)).contains("#")
        ? null
        : fix(
            description,
            List.of(source.span(start, items.get(items.size() - 1).site().end())),
            " []");
  }

  /** Cuts the items at some places, each with its line or with one comma. */
  private static @Nullable Fix cutting(Sequence list, Set<Span> places, String description) {
    List<Node> items = list.items();
    List<Span> cuts = new ArrayList<>();
    boolean noneKept = true;
    for (int i = 0; i < items.size(); i++) {
      Span item = items.get(i).site();
      Source source = item.source();
      if (!places.contains(item)) {
        noneKept = false;
      } else if (!list.isFlow()) {
        if (!source.line(item.line()).stripLeading().startsWith("-")) {
          return null;
        }
        cuts.add(Edits.wholeLines(source, item.line(), item.endLine()));
      } else if (noneKept) {
        cuts.add(
            source.span(
                item.start(), i + 1 < items.size() ? items.get(i + 1).site().start() : item.end()));
      } else {
        cuts.add(source.span(items.get(i - 1).site().end(), item.end()));
      }
    }
    return fix(description, cuts, "");
  }

  private static @Nullable Fix fix(String description, List<Span> cuts, String replacement) {
    return cuts.stream().anyMatch(Edits::mayHoldCommentOrAnchor)
        ? null
        : Fix.unsafe(description, cuts.stream().map(cut -> new Edit(cut, replacement)).toList());
  }
}
