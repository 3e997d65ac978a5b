package dev.nlspec.lint.values;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Clashes;
import dev.nlspec.model.Element;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reports the elements of a list that share a number. */
final class Repeats {
  private Repeats() {}

  /** Takes the word for the number, such as "id" or "bit". */
  static <T extends Element> void report(
      RuleInfo rule,
      List<T> elements,
      Function<T, Object> number,
      String noun,
      Consumer<Finding> out) {
    for (Clashes.Clash<T> clash : Clashes.among(elements, number, Repeats::hasValue)) {
      T element = clash.element();
      boolean written = hasValue(element);
      out.accept(
          rule.at(
                  written ? element.source().valueSpan("value") : element.span(),
                  element.title()
                      + " has "
                      + noun
                      + " "
                      + clash.number()
                      + ", as "
                      + quote(clash.earlier().name())
                      + " does")
              .withRelated(clash.earlier().span(), "the other one")
              .withHelp(written ? null : "without a 'value', it counts on from the one before it"));
    }
  }

  private static boolean hasValue(Element element) {
    return element.source().has("value");
  }
}
