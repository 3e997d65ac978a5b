package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class NotificationGroup extends Rule {
  NotificationGroup() {
    super(
        RuleInfo.convention("strict/notification-group", "A notification has no `mcgrp`")
            .because(
                """
                A reader cannot tell which group to join for it. If it is sent to one socket only, \
                suppress the finding.\
                """)
            .examples(
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: «changed», notify: get}
                mcast-groups: {list: [{name: watch}]}
                """,
                """
                operations:
                  list:
                    - {name: get, do: {reply: {}}}
                    - {name: changed, notify: get, mcgrp: watch}
                mcast-groups: {list: [{name: watch}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      if (operation.isNotification() && operation.group() == null) {
        out.accept(
            at(operation.span(), operation.title() + " has no 'mcgrp'")
                .withHelp("name the group of 'mcast-groups' that it is sent to"));
      }
    }
  }
}
