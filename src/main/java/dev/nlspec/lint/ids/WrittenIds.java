package dev.nlspec.lint.ids;

import dev.nlspec.finding.Span;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Finds where the id of an operation is written. */
final class WrittenIds {
  private WrittenIds() {}

  /**
   * Returns the {@code value} that sets an operation's id in one direction; null if it is implicit.
   */
  static @Nullable Scalar of(Family family, Operation operation, Direction direction) {
    if (!family.isDirectional() || operation.isNotification()) {
      return operation.source().scalar("value");
    }
    if (operation.modes().isEmpty()) {
      return null;
    }
    Mode lead = operation.modes().get(0);
    Message message = direction == Direction.TO_KERNEL ? lead.request() : lead.reply();
    return message == null || BigInteger.ZERO.equals(message.writtenId())
        ? null
        : message.source().scalar("value");
  }

  /** Returns the place to report for an id: its {@code value}, else the operation's name. */
  static Span span(Family family, Operation operation, Direction direction) {
    Scalar value = of(family, operation, direction);
    return value == null ? operation.span() : value.span();
  }
}
