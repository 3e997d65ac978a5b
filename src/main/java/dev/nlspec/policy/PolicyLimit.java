package dev.nlspec.policy;

import dev.nlspec.model.Limit;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one limit of a policy entry: a bound, a length or a mask. Internal.
 *
 * @param value present exactly if the state is {@link State#KNOWN}
 * @param written the check of a spec that sets it; null if it follows from an enum or is not a
 *     spec's
 */
public record PolicyLimit(State state, @Nullable BigInteger value, @Nullable Limit written) {
  public static final PolicyLimit NONE = new PolicyLimit(State.NONE, null, null);
  public static final PolicyLimit UNRESOLVED = new PolicyLimit(State.UNRESOLVED, null, null);
  public static final PolicyLimit HIDDEN = new PolicyLimit(State.HIDDEN, null, null);

  /** How much the source of an entry tells about a limit. */
  public enum State {
    /** There is no limit beyond that of the type. */
    NONE,
    /** There is a limit, and its number is known. */
    KNOWN,
    /** There is a limit, but its number is not known, as with a constant from a C header. */
    UNRESOLVED,
    /** The source does not show whether there is a limit. */
    HIDDEN
  }

  public PolicyLimit {
    if ((state == State.KNOWN) != (value != null)) {
      throw new IllegalArgumentException(
          "a limit that is " + state + " cannot have the value " + value);
    }
  }

  public static PolicyLimit of(BigInteger value) {
    return new PolicyLimit(State.KNOWN, value, null);
  }

  public static PolicyLimit of(long value) {
    return of(BigInteger.valueOf(value));
  }

  static PolicyLimit ofCheck(@Nullable Limit check) {
    return ofBound(Bound.of(check));
  }

  static PolicyLimit ofBound(@Nullable Bound bound) {
    return bound == null
        ? NONE
        : new PolicyLimit(
            bound.value() == null ? State.UNRESOLVED : State.KNOWN, bound.value(), bound.written());
  }

  public boolean isKnown() {
    return state == State.KNOWN;
  }

  /** Returns whether there surely is a limit, be its number known or not. */
  public boolean exists() {
    return state == State.KNOWN || state == State.UNRESOLVED;
  }

  /** Returns the number of a limit that {@link #isKnown}. */
  public BigInteger number() {
    return Objects.requireNonNull(value);
  }

  /** Returns the limit in words, as in "16", "15 (ifnamsiz - 1)" or "none". */
  @Override
  public String toString() {
    if (written != null) {
      return written.toString();
    }
    return value != null ? value.toString() : state == State.NONE ? "none" : "unknown";
  }
}
