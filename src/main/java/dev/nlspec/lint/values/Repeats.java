package dev.nlspec.lint.values;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the elements of a list that share a number. */
final class Repeats {
  private Repeats() {}

  /**
   * Reports each element whose number an earlier one has. A run that counts on from one wrong
   * {@code value} is one finding, at its start.
   */
  static <T extends Element> void report(
      RuleInfo rule,
      List<T> elements,
      Function<T, Object> number,
      String noun,
      Consumer<Finding> out) {
    Map<Object, T> seen = new HashMap<>();
    boolean inRun = false;
    for (T element : elements) {
      Object own = number.apply(element);
      T first = seen.putIfAbsent(own, element);
      boolean written = element.source().has("value");
      boolean clashes = first != null && !first.name().equals(element.name());
      if (first != null && clashes && (written || !inRun)) {
        out.accept(
            rule.at(
                    written ? element.source().valueSpan("value") : element.span(),
                    element.title()
                        + " has "
                        + noun
                        + " "
                        + own
                        + ", as "
                        + quote(first.name())
                        + " does")
                .withRelated(first.span(), "the other one")
                .withHelp(
                    written ? null : "without a 'value', it counts on from the one before it"));
      }
      inRun = clashes;
    }
  }
}
