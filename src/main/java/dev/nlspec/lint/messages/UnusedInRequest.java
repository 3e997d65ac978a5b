package dev.nlspec.lint.messages;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;

final class UnusedInRequest extends Rule {
  private static final String EXAMPLE =
      """
      attribute-sets:
        - {name: dev, attributes: [{name: old, type: unused}, {name: mtu, type: u32}]}
      operations:
        list:
          - {name: set, attribute-set: dev, do: {request: {attributes: [%s]}}}
      """;

  UnusedInRequest() {
    super(
        RuleInfo.warning("message/unused-attribute", "A request lists an `unused` attribute")
            .because(
                """
                Such an attribute only reserves an id. No client can send it, and the policy has no \
                entry for it.\
                """)
            .examples(EXAMPLE.replace("%s", "mtu, «old»"), EXAMPLE.replace("%s", "mtu")));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      AttributeSet set = spec.family().setOf(operation);
      for (Scalar name : operation.requested()) {
        Attribute attribute = set == null ? null : set.attributes().find(name);
        if (attribute != null && attribute.type() == Type.UNUSED) {
          out.accept(
              at(name.site(), "a request lists " + quote(name) + ", whose type is 'unused'")
                  .withRelated(attribute.span(), "defined here")
                  .withHelp("remove it from the list, or give it its real type"));
        }
      }
    }
  }
}
