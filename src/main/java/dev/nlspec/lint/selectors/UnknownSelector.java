package dev.nlspec.lint.selectors;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;

final class UnknownSelector extends Rule {
  UnknownSelector() {
    super(
        RuleInfo.error("selector/unknown", "No enclosing scope has a sub-message's selector")
            .because(
                """
                A selector is looked up in the sub-message's own set, and then outwards in each set \
                that holds it. If none has it, no format can be chosen.\
                """)
            .examples(
                example(
                    "{name: kind, type: string}, {name: data, type: sub-message, sub-message: data,"
                        + " selector: «knid»}"),
                example(
                    "{name: kind, type: string}, {name: data, type: sub-message, sub-message: data,"
                        + " selector: kind}")));
  }

  /** Returns a spec with one sub-message and a set of the given attributes. */
  static String example(String attributes) {
    return """
    protocol: netlink-raw
    protonum: 0
    attribute-sets:
      - name: link
        attributes:
          - ATTRIBUTES
    sub-messages:
      - {name: data, formats: [{value: vlan}]}
    """
        .replace("ATTRIBUTES", attributes.replace("}, {", "}\n      - {"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    if (!spec.family().gaps().isEmpty()) {
      return;
    }
    for (Attribute attribute : spec.selecting()) {
      Scalar selector = requireNonNull(attribute.selector());
      if (spec.index().selectors().of(attribute).fields().isEmpty()) {
        AttributeSet set = requireNonNull(spec.family().sets().get(attribute.set()));
        out.accept(
            spec.suggest(
                at(
                    selector.span(),
                    "selector "
                        + quote(selector)
                        + " is neither in "
                        + set.title()
                        + " nor in any set around it"),
                selector.text(),
                set.attributes()::list));
      }
    }
  }
}
