package dev.nlspec.lint.references;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Use;
import java.util.List;
import java.util.function.Consumer;

/** Reports the elements of one list that nothing else refers to. */
abstract class Unused extends Rule {
  Unused(RuleInfo info) {
    super(info);
  }

  /** Returns the elements that should be in use. */
  abstract List<? extends Element> candidates(Family family);

  @Override
  public final boolean appliesTo(Subject spec) {
    // A reference that does not resolve may well be the missing use.
    return spec.family().gaps().isEmpty()
        && spec.references().stream().allMatch(use -> use.target(spec.family()) != null);
  }

  @Override
  public final void check(Subject spec, Consumer<Finding> out) {
    for (Element element : candidates(spec.family())) {
      if (spec.index().usesOf(element).stream().allMatch(use -> liesIn(use, element))) {
        out.accept(at(element.span(), "nothing in the spec uses " + element.title()));
      }
    }
  }

  /** A set that only nests itself is not in use. */
  private static boolean liesIn(Use use, Element element) {
    return use.from() instanceof Attribute from
        && element instanceof AttributeSet set
        && from.set().equals(set.name());
  }
}
