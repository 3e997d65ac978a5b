package dev.nlspec.lint.selectors;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class UnlistedSelector extends Rule {
  UnlistedSelector() {
    super(
        RuleInfo.warning(
                "selector/not-listed", "A request lists a sub-message without its selector")
            .because("A client picks the format by the selector's value in the same request.")
            .examples(example("«data»"), example("kind, data")));
  }

  private static String example(String listed) {
    return UnknownSelector.example(
            "{name: kind, type: string}, {name: data, type: sub-message, sub-message: data,"
                + " selector: kind}")
        + "operations:\n"
        + "  list:\n"
        + "    - {name: set, attribute-set: link, do: {request: {attributes: ["
        + listed
        + "]}}}\n";
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      AttributeSet set = spec.family().setOf(operation);
      Struct header = spec.family().struct(operation.fixedHeader());
      for (Message message : operation.messages()) {
        // A name that the set lacks may be the selector, misspelt.
        if (set != null
            && message.isRequest()
            && message.attributes().stream().noneMatch(name -> set.lacks(name.text()))) {
          check(message, set, header, out);
        }
      }
    }
  }

  private void check(
      Message request, AttributeSet set, @Nullable Struct header, Consumer<Finding> out) {
    Set<String> given = new HashSet<>(header == null ? Set.of() : header.members().names());
    request.attributes().forEach(name -> given.add(name.text()));
    for (Scalar name : request.attributes()) {
      Attribute attribute = set.attributes().find(name);
      Attribute selector =
          attribute == null || attribute.type() != Type.SUB_MESSAGE
              ? null
              : set.attributes().find(attribute.selector());
      if (selector != null && !given.contains(selector.name())) {
        out.accept(
            at(
                    name.site(),
                    "a request lists "
                        + quote(name)
                        + " without its selector "
                        + quote(selector.name()))
                .withHelp("list " + quote(selector.name()) + " before it"));
      }
    }
  }
}
