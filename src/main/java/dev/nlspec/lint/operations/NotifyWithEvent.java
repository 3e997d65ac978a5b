package dev.nlspec.lint.operations;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Mapping;
import java.util.function.Consumer;

final class NotifyWithEvent extends Rule {
  NotifyWithEvent() {
    super(
        RuleInfo.error("notify/with-event", "An operation has both `notify` and `event`")
            .because(
                "Each of them says what the message holds, and consumers differ on which one"
                    + " counts.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: changed, notify: get, «event»: {attributes: []}}
                """,
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: changed, notify: get}
                    - {name: alarm, event: {attributes: []}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      Mapping source = operation.source();
      if (source.has("notify") && source.has("event")) {
        out.accept(
            at(source.keySpan("event"), operation.title() + " has both 'notify' and 'event'")
                .withRelated(source.keySpan("notify"), "this gives the content already")
                .withHelp(
                    "keep 'notify' if the content is that of the reply, else 'event' with an"
                        + " 'attribute-set'"));
      }
    }
  }
}
