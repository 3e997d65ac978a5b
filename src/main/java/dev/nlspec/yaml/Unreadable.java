package dev.nlspec.yaml;

import dev.nlspec.finding.Finding;

/** Ends the loading of a file that has no tree. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  Unreadable(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  Finding finding() {
    return finding;
  }
}
