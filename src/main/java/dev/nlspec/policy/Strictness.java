package dev.nlspec.policy;

/** How one limit of a policy entry relates to the same limit of another. Internal. */
public enum Strictness {
  SAME,
  /** The first refuses something that the second accepts, and not the reverse. */
  STRICTER,
  /** The first accepts something that the second refuses, and not the reverse. */
  LOOSER,
  /** Each of two masks has a bit that the other lacks. */
  CROSSED,
  /** Too little is known of one side. */
  UNKNOWN;

  /** Returns whether the limits are known to differ. */
  public boolean differs() {
    return this != SAME && this != UNKNOWN;
  }
}
