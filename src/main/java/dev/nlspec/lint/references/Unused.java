package dev.nlspec.lint.references;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Reference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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
    Set<Element> used = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Reference use : spec.references()) {
      Element target = use.target(spec.family());
      if (target != null
          && !(use.from() instanceof Attribute from
              && target instanceof AttributeSet set
              && from.set().equals(set.name()))) {
        used.add(target);
      }
    }
    for (Element element : candidates(spec.family())) {
      if (!used.contains(element)) {
        out.accept(at(element.span(), "nothing in the spec uses " + element.title()));
      }
    }
  }
}
