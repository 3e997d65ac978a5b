package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.function.Consumer;

final class DumpRequest extends Rule {
  DumpRequest() {
    super(
        RuleInfo.error("id/dump-request", "A dump's request id differs from the do's")
            .because(
                """
                An operation has one request id, taken from its `do`, and `NLM_F_DUMP` selects the \
                dump. A different `value` on the dump is ignored. A dump's reply may have its own id.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - name: get
                      do: {request: {value: 5}, reply: {value: 7}}
                      dump: {request: {value: «6»}, reply: {value: 7}}
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - name: get
                      do: {request: {value: 5}, reply: {value: 7}}
                      dump: {request: {value: 5}, reply: {value: 3}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      Mode dump = operation.mode(true);
      Message request = dump == null ? null : dump.request();
      BigInteger written = request == null ? null : request.writtenId();
      Long id = operation.requestId();
      if (spec.family().isDirectional()
          && operation.modes().size() == 2
          && request != null
          && written != null
          && id != null
          && written.signum() != 0
          && !written.equals(BigInteger.valueOf(id))) {
        out.accept(
            at(
                    request.source().valueSpan("value"),
                    "the dump of "
                        + quote(operation.name())
                        + " gives request id "
                        + written
                        + ", but clients send the do's, "
                        + id)
                .withRelated(
                    WrittenIds.span(spec.family(), operation, Direction.TO_KERNEL),
                    "the id comes from here")
                .withHelp("give the id on the do, or make the dump an operation of its own"));
      }
    }
  }
}
