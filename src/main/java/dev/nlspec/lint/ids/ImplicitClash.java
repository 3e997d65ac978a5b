package dev.nlspec.lint.ids;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

final class ImplicitClash extends Rule {
  ImplicitClash() {
    super(
        RuleInfo.error("id/implicit-clash", "An implicit from-kernel id lands on one that is taken")
            .because(
                """
                A message without `value` gets the id after the previous one. After a reply that \
                reuses a lower id, that next id is often in use. Sharing an id on purpose is fine: \
                write it out on both.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: dev-get, do: {reply: {value: 1}}}
                    - {name: port-get, do: {reply: {value: 2}}}
                    - {name: dev-new, do: {reply: {value: 1}}}
                    - {name: «stats-get», do: {reply: {}}}
                """,
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list:
                    - {name: dev-get, do: {reply: {value: 1}}}
                    - {name: port-get, do: {reply: {value: 2}}}
                    - {name: dev-new, do: {reply: {value: 1}}}
                    - {name: stats-get, do: {reply: {value: 3}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    Map<Long, Operation> taken = new HashMap<>();
    boolean inRun = false;
    for (Operation operation : spec.operations()) {
      if (operation.replyId() == null) {
        continue;
      }
      Operation earlier = taken.putIfAbsent(operation.replyId(), operation);
      boolean implicit = WrittenIds.of(family, operation, Direction.FROM_KERNEL) == null;
      boolean clash =
          earlier != null
              && isForThisRule(family, earlier, operation)
              && (implicit
                  || (WrittenIds.of(family, earlier, Direction.FROM_KERNEL) == null
                      && !carrySame(family, earlier, operation)));
      if (earlier != null && clash && !(inRun && implicit)) {
        Operation counted = implicit ? operation : earlier;
        Operation other = implicit ? earlier : operation;
        out.accept(
            at(
                    counted.span(),
                    quote(counted.name())
                        + " implicitly gets from-kernel id "
                        + operation.replyId()
                        + ", which "
                        + quote(other.name())
                        + " has too")
                .withRelated(
                    WrittenIds.span(family, other, Direction.FROM_KERNEL),
                    "the other use of the id")
                .withHelp(
                    "give it a 'value': a free one, or this one if they are meant to share it"));
      }
      inRun = clash;
    }
  }

  /**
   * Two notifications, and two operations of the unified model, are left to the id/duplicate rules.
   */
  private static boolean isForThisRule(Family family, Operation a, Operation b) {
    if (a.isNotification() == b.isNotification()) {
      return !a.isNotification() && family.isDirectional();
    }
    return !family.separatesNotifications() && !a.isReserved() && !b.isReserved();
  }

  /**
   * A written id that repeats an implicit one is deliberate if both carry the same kind of thing.
   */
  private static boolean carrySame(Family family, Operation earlier, Operation later) {
    if (later.isNotification()) {
      return earlier.name().equals(String.valueOf(later.notifies()));
    }
    AttributeSet set = family.setOf(earlier);
    return set != null && set.name().equals(String.valueOf(later.attributeSet()));
  }
}
