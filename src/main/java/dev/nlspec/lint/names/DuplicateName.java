package dev.nlspec.lint.names;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

final class DuplicateName extends Rule {
  DuplicateName() {
    super(
        RuleInfo.error("name/duplicate", "One list defines a name twice")
            .because(
                """
                Consumers look elements up by name, so the later definition hides the earlier one, and \
                generated code declares the name twice. This holds for attributes, entries, struct \
                members, definitions, sets, sub-messages, formats, operations and groups.\
                """)
            .examples(
                """
                definitions:
                  - {name: state, type: enum, entries: [up, down, «up»]}
                """,
                """
                definitions:
                  - {name: state, type: enum, entries: [up, down]}
                  - {name: direction, type: enum, entries: [up, down]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Named<? extends Element> list : spec.lists()) {
      if (list.all().size() == list.list().size()) {
        continue;
      }
      Map<String, Element> seen = new HashMap<>();
      for (Element element : list.all()) {
        Element first = seen.putIfAbsent(element.name(), element);
        if (first != null && !(element instanceof Attribute a && a.parent() != null)) {
          out.accept(
              at(Subject.placeOf(element), element.title() + " is defined twice")
                  .withRelated(first.span(), "first defined here")
                  .withHelp("rename one of them; deleting one may renumber what follows it"));
        }
      }
    }
  }
}
