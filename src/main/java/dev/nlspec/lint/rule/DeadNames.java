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
    List<Span> cuts = new ArrayList<>();
    Source source = items.get(0).site().source();
    if (gone.size() == items.size() && !list.isFlow()) {
      int dash = source.text().lastIndexOf('-', items.get(0).site().start() - 1);
      int start = source.text().substring(0, dash).stripTrailing().length();
      return source.line(source.lineOf(start)).contains("#")
          ? null
          : fix(
              description,
              List.of(source.span(start, items.get(items.size() - 1).site().end())),
              " []");
    }
    boolean leading = true;
    for (int i = 0; i < items.size(); i++) {
      Span item = items.get(i).site();
      if (!places.contains(item)) {
        leading = false;
      } else if (!list.isFlow()) {
        if (!source.line(item.line()).stripLeading().startsWith("-")) {
          return null;
        }
        cuts.add(
            source.span(source.startOfLine(item.line()), source.startOfLine(item.endLine() + 1)));
      } else if (leading) {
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
    return cuts.stream().anyMatch(cut -> cut.text().contains("#") || cut.text().contains("&"))
        ? null
        : Fix.unsafe(description, cuts.stream().map(cut -> new Edit(cut, replacement)).toList());
  }
}
