package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Constraint;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares the checks of the two versions of an attribute. */
record CheckDiff(Versions versions, Attribute was, Attribute is) {
  private static final BigInteger LONGEST = BigInteger.valueOf(0xffff);

  void compare() {
    Checks before = was.checks();
    Checks after = is.checks();
    // With another sign the type's own limits differ, and only the written ones are checks.
    end(
        "min",
        before.min(),
        after.min(),
        is.type().isInteger() ? is.type().min() : BigInteger.ZERO,
        -1);
    end(
        "max",
        before.max(),
        after.max(),
        is.type().isInteger() ? is.type().max() : BigInteger.ZERO,
        1);
    boolean sized =
        was.type() == is.type() && (was.structName() != null) == (is.structName() != null);
    if (sized || !after.limits().isEmpty()) {
      lengths(before, after);
    }
    if (before.unterminatedOk() != after.unterminatedOk()) {
      report(
          !after.unterminatedOk(),
          "unterminated-ok",
          after.unterminatedOk()
              ? "no longer needs a terminating NUL"
              : "now needs a terminating NUL");
    }
    Enumeration oldMask = versions.old.enumeration(before.flagsMask());
    Enumeration newMask = versions.now.enumeration(after.flagsMask());
    boolean same =
        oldMask != null && newMask != null && versions.definitions.joins(oldMask, newMask);
    BigInteger allowed =
        requireNonNullElse(
            Constraint.of(versions.old, was).mask(),
            is.type().isInteger() ? is.type().max() : Type.U32.max());
    if (newMask != null && !same && !allowed.equals(newMask.mask())) {
      report(
          allowed.andNot(newMask.mask()).signum() != 0,
          "flags-mask",
          "now has the mask of " + newMask.title());
    } else if (oldMask != null && newMask == null) {
      report(false, "", "no longer has a 'flags-mask'");
    }
  }

  private void lengths(Checks before, Checks after) {
    Limit exact = after.exactLength();
    Limit oldMin = before.shortest();
    Limit oldMax = before.longest();
    if (exact == null) {
      end("min-len", oldMin, after.minLength(), BigInteger.ZERO, -1);
      end("max-len", oldMax, after.maxLength(), LONGEST, 1);
    } else if (exact.certainValue() != null
        && !(Objects.equals(Limit.certain(oldMin), exact.certainValue())
            && Objects.equals(Limit.certain(oldMax), exact.certainValue()))) {
      report(true, "exact-len", "now needs exactly " + exact + " bytes");
    }
  }

  /** Compares one limit; {@code outwards} is the direction in which it gets looser. */
  private void end(
      String key, @Nullable Limit before, @Nullable Limit after, BigInteger open, int outwards) {
    BigInteger from = before == null ? open : before.certainValue();
    BigInteger to = after == null ? open : after.certainValue();
    String change =
        "changes its "
            + quote(key)
            + " from "
            + (before == null ? "none" : before)
            + " to "
            + (after == null ? "none" : after);
    if (from != null && to != null && !from.equals(to)) {
      report(to.compareTo(from) * outwards < 0, key, change);
    } else if ((from == null || to == null) && (before == null || after == null)) {
      report(before == null, key, change);
    }
  }

  private void report(boolean tighter, String key, String change) {
    Mapping checks = is.checks().source();
    versions.add(
        (!tighter
                ? Changes.LOOSENED
                : versions.wasInput(was) ? Changes.TIGHTENED : Changes.DESCRIBED)
            .at(checks.has(key) ? checks.valueSpan(key) : is.span(), is.title() + " " + change));
  }
}
