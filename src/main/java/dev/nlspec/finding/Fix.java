package dev.nlspec.finding;

/**
 * A replacement of one span that mends a finding.
 *
 * @param safe whether it keeps every number and every C name, so that no one has to judge it
 */
public record Fix(String description, Span span, String replacement, boolean safe) {
  public static Fix safe(String description, Span span, String replacement) {
    return new Fix(description, span, replacement, true);
  }

  public static Fix unsafe(String description, Span span, String replacement) {
    return new Fix(description, span, replacement, false);
  }
}
