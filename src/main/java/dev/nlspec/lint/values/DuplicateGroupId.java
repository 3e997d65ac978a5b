package dev.nlspec.lint.values;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Group;
import java.util.List;
import java.util.function.Consumer;

final class DuplicateGroupId extends Rule {
  DuplicateGroupId() {
    super(
        RuleInfo.error("id/duplicate-group", "Two multicast groups have one number")
            .because("A client that subscribes to one of them gets the messages of the other.")
            .examples(
                """
                protocol: netlink-raw
                protonum: 0
                mcast-groups:
                  list: [{name: link, value: 1}, {name: route, value: «1»}]
                """,
                """
                protocol: netlink-raw
                protonum: 0
                mcast-groups:
                  list: [{name: link, value: 1}, {name: route, value: 7}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    List<Group> numbered =
        spec.family().groups().all().stream().filter(group -> group.value() != null).toList();
    Repeats.report(info(), numbered, group -> requireNonNull(group.value()), "number", out);
  }
}
