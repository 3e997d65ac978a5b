package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Limit;
import dev.nlspec.policy.LimitComparison;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyEntry.Part;
import dev.nlspec.policy.PolicyLimit;
import dev.nlspec.policy.Strictness;
import dev.nlspec.yaml.Mapping;
import java.util.Objects;

/** Compares the checks of the two versions of an attribute. */
record CheckDiff(Versions versions, Attribute was, Attribute is) {
  void compare() {
    Checks before = was.checks();
    Checks after = is.checks();
    // Both versions get the new type, so that a change of sign does not count as a change of range.
    NlaType type = NlaType.of(is.type());
    LimitComparison limits =
        new LimitComparison(PolicyEntry.ofChecks(type, after), PolicyEntry.ofChecks(type, before));
    end("min", Part.MIN, limits);
    end("max", Part.MAX, limits);
    boolean sized =
        was.type() == is.type() && (was.structName() != null) == (is.structName() != null);
    if (sized || !after.limits().isEmpty()) {
      lengths(limits);
    }
    if (before.unterminatedOk() != after.unterminatedOk()) {
      report(
          !after.unterminatedOk(),
          "unterminated-ok",
          after.unterminatedOk()
              ? "no longer needs a terminating NUL"
              : "now needs a terminating NUL");
    }
    mask(type);
  }

  private void mask(NlaType type) {
    Enumeration oldMask = versions.old.enumeration(was.checks().flagsMask());
    Enumeration newMask = versions.now.enumeration(is.checks().flagsMask());
    if (newMask == null) {
      if (oldMask != null) {
        report(false, "", "no longer has a 'flags-mask'");
      }
    } else if (oldMask == null || !versions.definitions.joins(oldMask, newMask)) {
      PolicyEntry plain = PolicyEntry.of(type);
      Strictness change =
          new LimitComparison(
                  plain.with(Part.MASK, PolicyLimit.of(newMask.mask())),
                  plain.with(Part.MASK, PolicyEntry.of(versions.old, was).mask()))
              .of(Part.MASK);
      if (change.differs()) {
        report(change != Strictness.LOOSER, "flags-mask", "now has the mask of " + newMask.title());
      }
    }
  }

  private void lengths(LimitComparison limits) {
    Limit exact = is.checks().exactLength();
    PolicyEntry before = limits.second();
    if (exact == null) {
      end("min-len", Part.MIN_LENGTH, limits);
      end("max-len", Part.MAX_LENGTH, limits);
    } else if (exact.certainValue() != null
        && !(Objects.equals(before.minLength().value(), exact.certainValue())
            && Objects.equals(before.maxLength().value(), exact.certainValue()))) {
      report(true, "exact-len", "now needs exactly " + exact + " bytes");
    }
  }

  /** Reports one limit; the comparison has the new version first. */
  private void end(String key, Part part, LimitComparison limits) {
    Strictness change = limits.of(part);
    if (change.differs()) {
      report(
          change == Strictness.STRICTER,
          key,
          "changes its "
              + quote(key)
              + " from "
              + limits.second().limit(part)
              + " to "
              + limits.first().limit(part));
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
