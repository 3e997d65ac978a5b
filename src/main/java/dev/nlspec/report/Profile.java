package dev.nlspec.report;

/** Which rules are on unless the configuration says otherwise. */
public enum Profile {
  DEFAULT,
  /** Adds the kernel's advice for new families. */
  STRICT
}
