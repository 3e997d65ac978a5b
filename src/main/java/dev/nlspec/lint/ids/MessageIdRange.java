package dev.nlspec.lint.ids;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.util.function.Consumer;

final class MessageIdRange extends Rule {

  MessageIdRange() {
    super(
        RuleInfo.error("id/message-range", "A message id does not fit its header field")
            .because(
                "Generic netlink carries the id in the 8-bit `cmd` of genlmsghdr, and classic"
                    + " netlink in the 16-bit `nlmsg_type`.")
            .examples(
                """
                operations:
                  list:
                    - {name: get, value: 255, do: {}}
                    - {name: «set», do: {}}
                """,
                """
                operations:
                  list:
                    - {name: get, value: 254, do: {}}
                    - {name: set, do: {}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    long max = family.largestMessageId();
    for (Direction direction : Direction.values()) {
      // Of the ids that count on from one that is too large, only that one is reported.
      boolean inRun = false;
      for (Operation operation : spec.operations()) {
        Long id = direction == Direction.TO_KERNEL ? operation.requestId() : operation.replyId();
        if (id != null) {
          if (id > max && (!inRun || WrittenIds.of(family, operation, direction) != null)) {
            out.accept(tooLarge(family, WrittenIds.span(family, operation, direction), id, max));
          }
          inRun = id > max;
        }
      }
    }
    for (Operation operation : spec.operations()) {
      Mode dump = operation.mode(true);
      Message reply = dump == null ? null : dump.reply();
      if (family.isDirectional()
          && reply != null
          && reply.id() != null
          && reply.id() > max
          && !reply.id().equals(operation.replyId())) {
        out.accept(tooLarge(family, reply.source().valueSpan("value"), reply.id(), max));
      }
    }
  }

  private Finding tooLarge(Family family, Span span, long id, long max) {
    return at(
        span,
        "id "
            + id
            + " is past "
            + max
            + ", the most that "
            + (family.isRaw() ? "'nlmsg_type'" : "generic netlink's 'cmd'")
            + " holds");
  }
}
