package dev.nlspec.lint.values;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Type;
import java.util.List;
import java.util.function.Consumer;

final class DuplicateAttributeId extends Rule {
  DuplicateAttributeId() {
    super(
        RuleInfo.error("id/duplicate-attribute", "Two attributes of a set have one id")
            .because(
                """
                A receiver cannot tell them apart, and decodes both as the later one. An `unused` \
                attribute only holds a place, and may share its id.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes: [{name: rx, type: u32}, {name: tx, type: u32, value: «1»}]
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes: [{name: rx, type: u32, value: 2}, {name: tx, type: u32, value: 1}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (AttributeSet set : spec.family().sets().all()) {
      if (!set.isSubset()) {
        List<Attribute> used =
            set.attributes().all().stream().filter(a -> a.type() != Type.UNUSED).toList();
        Repeats.report(info(), used, Attribute::id, "id", out);
      }
    }
  }
}
