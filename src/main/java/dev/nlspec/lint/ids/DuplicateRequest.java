package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Clashes;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.util.List;
import java.util.function.Consumer;

final class DuplicateRequest extends Rule {
  DuplicateRequest() {
    super(
        RuleInfo.error("id/duplicate-request", "Two operations have one request id")
            .because(
                "The kernel picks the handler by the id, so one of the two reaches the other's."
                    + " Replies may share an id.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, do: {}}
                    - {name: set, do: {}}
                    - {name: del, value: «2», do: {}}
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: get, do: {request: {value: 1}, reply: {value: 3}}}
                    - {name: new, do: {request: {value: 3}, reply: {value: 3}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    List<Operation> requests =
        spec.operations().stream()
            .filter(o -> !o.isNotification() && o.requestId() != null)
            .toList();
    for (Clashes.Clash<Operation> clash :
        Clashes.among(
            requests,
            o -> requireNonNull(o.requestId()),
            o -> WrittenIds.of(family, o, Direction.TO_KERNEL) != null)) {
      out.accept(
          clash.complete(
              at(
                  WrittenIds.span(family, clash.element(), Direction.TO_KERNEL),
                  quote(clash.element().name())
                      + " has request id "
                      + clash.number()
                      + ", as "
                      + quote(clash.earlier().name())
                      + " does"),
              "give it an id of its own"));
    }
  }
}
