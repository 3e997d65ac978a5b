package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Reference;

final class UnknownGroup extends UnknownName {
  UnknownGroup() {
    super(
        Reference.Kind.GROUP,
        RuleInfo.error("ref/unknown-group", "`mcgrp` names a multicast group that does not exist")
            .because("A client cannot subscribe to a group that `mcast-groups` does not list.")
            .examples(
                """
                operations:
                  list:
                    - {name: link-down, event: {attributes: []}, mcgrp: «event»}
                mcast-groups:
                  list: [{name: events}]
                """,
                """
                operations:
                  list:
                    - {name: link-down, event: {attributes: []}, mcgrp: events}
                mcast-groups:
                  list: [{name: events}]
                """));
  }
}
