package dev.nlspec.lint.selectors;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Selection;
import dev.nlspec.model.Use;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

final class LateSelector extends Rule {
  LateSelector() {
    super(
        RuleInfo.warning("selector/order", "A selector comes only after its sub-message")
            .because(
                """
                A decoder needs the selector's value when it reaches the sub-message, and generated \
                code writes a nest's attributes in the order of its set. The finding is not given if a \
                message lists the two in the right order.\
                """)
            .examples(
                UnknownSelector.example(
                    "{name: data, type: sub-message, sub-message: data, selector: «kind»}, {name:"
                        + " kind, type: string}"),
                UnknownSelector.example(
                    "{name: kind, type: string, value: 2}, {name: data, type: sub-message,"
                        + " sub-message: data, selector: kind, value: 1}")));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Map<String, List<Map<String, Integer>>> orders = new HashMap<>();
    IdentityHashMap<Selection, Boolean> late = new IdentityHashMap<>();
    for (Attribute attribute : spec.selecting()) {
      Selection selection = spec.index().selectors().of(attribute);
      List<Selection.Supply> supplies = selection.supplies();
      if (!supplies.isEmpty()
          && late.computeIfAbsent(
              selection,
              key -> supplies.stream().allMatch(supply -> isLate(spec, supply, orders)))) {
        Scalar selector = requireNonNull(attribute.selector());
        out.accept(
            at(
                    selector.span(),
                    "selector "
                        + quote(selector)
                        + " does not come before "
                        + quote(attribute.name())
                        + ", which needs its value")
                .withRelated(supplies.get(0).field().own().head(), "the selector")
                .withHelp("put the selector first, and keep the ids with 'value'"));
      }
    }
  }

  private static boolean isLate(
      Subject spec, Selection.Supply supply, Map<String, List<Map<String, Integer>>> orders) {
    Attribute holder = supply.holder();
    if (holder == null) {
      return false;
    }
    String selector = supply.field().name();
    List<Map<String, Integer>> all =
        orders.computeIfAbsent(holder.set(), set -> ordersOf(spec, set));
    // The first order is that of the set, and the rest are those of its messages.
    List<Map<String, Integer>> listings =
        all.stream()
            .skip(1)
            .filter(order -> order.containsKey(selector) && order.containsKey(holder.name()))
            .toList();
    // The set's own order counts only if no message lists both.
    return (listings.isEmpty() ? all.subList(0, 1) : listings)
        .stream()
            .allMatch(
                order -> order.getOrDefault(selector, -1) >= order.getOrDefault(holder.name(), -1));
  }

  /** Returns the place of each attribute in a set, and then in each message of that set. */
  private static List<Map<String, Integer>> ordersOf(Subject spec, String name) {
    AttributeSet set = requireNonNull(spec.family().sets().get(name));
    List<Map<String, Integer>> orders = new ArrayList<>(List.of(places(set.attributes().list())));
    for (Use use : spec.index().usesOf(set)) {
      if (use.from() instanceof Operation operation) {
        operation.messages().forEach(message -> orders.add(places(message.attributesIn(set))));
      }
    }
    return orders;
  }

  private static Map<String, Integer> places(List<Attribute> attributes) {
    Map<String, Integer> places = new HashMap<>();
    attributes.forEach(attribute -> places.put(attribute.name(), places.size()));
    return places;
  }
}
