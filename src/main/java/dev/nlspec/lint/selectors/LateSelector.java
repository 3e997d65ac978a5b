package dev.nlspec.lint.selectors;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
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
    Scopes.forEachSelector(
        spec,
        (attribute, supplies) -> {
          if (!supplies.isEmpty()
              && supplies.stream().allMatch(supply -> isLate(spec.family(), supply))) {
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
        });
  }

  private static boolean isLate(Family family, Scopes.Supply supply) {
    Attribute holder = supply.holder();
    if (holder == null) {
      return false;
    }
    AttributeSet set = requireNonNull(family.sets().get(holder.set()));
    String selector = supply.field().name();
    List<List<Attribute>> listings = new ArrayList<>();
    for (Operation operation : family.operations()) {
      AttributeSet own = family.setOf(operation);
      if (own != null && own.name().equals(set.name())) {
        operation.messages().forEach(message -> listings.add(message.attributesIn(set)));
      }
    }
    listings.removeIf(list -> indexOf(list, holder.name()) < 0 || indexOf(list, selector) < 0);
    if (listings.isEmpty()) {
      listings.add(set.attributes().list());
    }
    return listings.stream()
        .allMatch(list -> indexOf(list, selector) >= indexOf(list, holder.name()));
  }

  private static int indexOf(List<Attribute> attributes, String name) {
    return attributes.stream().map(Attribute::name).toList().indexOf(name);
  }
}
