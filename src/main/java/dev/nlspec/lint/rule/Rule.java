package dev.nlspec.lint.rule;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import java.util.function.Consumer;

/** One check of a spec against itself. A rule keeps no state, and serves all threads. */
public abstract class Rule {
  private final RuleInfo info;

  protected Rule(RuleInfo info) {
    this.info = info;
  }

  public final RuleInfo info() {
    return info;
  }

  /** Returns whether the rule has what it needs to judge a spec. */
  public boolean appliesTo(Subject spec) {
    return true;
  }

  /** Reports what it finds. A finding repeated word for word at one place counts once. */
  public abstract void check(Subject spec, Consumer<Finding> out);

  protected final Finding at(Span span, String message) {
    return info.at(span, message);
  }
}
