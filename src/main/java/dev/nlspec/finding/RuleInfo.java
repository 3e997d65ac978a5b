package dev.nlspec.finding;

import java.util.List;

/**
 * What a rule says about itself. The examples are fragments of a spec; in the bad one, « and »
 * enclose each place that the rule reports.
 */
public record RuleInfo(
    String id,
    Severity severity,
    boolean strictOnly,
    String summary,
    String reason,
    String bad,
    String good) {

  public static RuleInfo error(String id, String summary) {
    return new RuleInfo(id, Severity.ERROR, false, summary, "", "", "");
  }

  public static RuleInfo warning(String id, String summary) {
    return new RuleInfo(id, Severity.WARNING, false, summary, "", "", "");
  }

  public static RuleInfo note(String id, String summary) {
    return new RuleInfo(id, Severity.NOTE, false, summary, "", "", "");
  }

  /** Declares a warning that only the strict profile gives. */
  public static RuleInfo convention(String id, String summary) {
    return new RuleInfo(id, Severity.WARNING, true, summary, "", "", "");
  }

  public RuleInfo because(String text) {
    return new RuleInfo(id, severity, strictOnly, summary, text, bad, good);
  }

  public RuleInfo examples(String wrong, String right) {
    return new RuleInfo(id, severity, strictOnly, summary, reason, wrong, right);
  }

  /** Returns a finding of this rule. */
  public Finding at(Span span, String message) {
    return new Finding(id, severity, message, span, "", null, List.of(), null);
  }
}
