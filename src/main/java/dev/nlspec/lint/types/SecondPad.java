package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.listed;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Type;
import java.util.List;
import java.util.function.Consumer;

final class SecondPad extends Rule {
  SecondPad() {
    super(
        RuleInfo.warning("type/second-pad", "A set has two pad attributes")
            .because(
                """
                One id serves to align every 64-bit value of a set, and the spec language allows only \
                one. An id that is merely reserved has the type `unused`.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: pad, type: pad}, {name: «old», type: pad}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: pad, type: pad}, {name: old, type: unused}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (AttributeSet set : spec.family().sets()) {
      List<Attribute> pads = set.attributes().stream().filter(a -> a.type() == Type.PAD).toList();
      if (pads.size() > 1 && !set.isSubset()) {
        out.accept(
            at(
                    pads.get(1).span(),
                    set.title()
                        + " has "
                        + pads.size()
                        + " pads: "
                        + listed(pads.stream().map(Attribute::name).toList()))
                .withRelated(pads.get(0).span(), "the first pad")
                .withHelp("keep the one that the kernel aligns with, and make the rest 'unused'"));
      }
    }
  }
}
