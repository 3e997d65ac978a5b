package dev.nlspec.lint.text;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class TextRules {
  private TextRules() {}

  public static List<Rule> all() {
    return List.of(
        new License(),
        new AmbiguousScalar(),
        new CutDoc(),
        new Tab(),
        new TrailingSpace(),
        new LineLength(),
        new Indentation(),
        new FinalNewline());
  }
}
