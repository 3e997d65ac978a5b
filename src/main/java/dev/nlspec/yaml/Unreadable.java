package dev.nlspec.yaml;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;

/** Ends the loading of a file that has no tree. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  Unreadable(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  static Unreadable syntax(Span span, String message) {
    return new Unreadable(YamlFaults.SYNTAX.at(span, message));
  }

  Finding finding() {
    return finding;
  }
}
