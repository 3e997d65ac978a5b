package dev.nlspec.lint.text;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import java.util.function.Consumer;

final class FinalNewline extends Rule {
  private static final String EXAMPLE =
      "name: demo\ndoc: A demo.\nattribute-sets: []\noperations: {list: []}";

  FinalNewline() {
    super(
        RuleInfo.warning("style/final-newline", "The last line has no line end")
            .because("Patches show it as a change of that line, and the kernel's checks refuse it.")
            .examples(EXAMPLE + "«»", EXAMPLE + "\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Source source = spec.document().source();
    int length = source.text().length();
    if (source.endOfLine(source.lineCount()) == length) {
      Span end = source.span(length, length);
      out.accept(
          at(end, "the file does not end in a newline")
              .withFix(Fix.safe("add the newline", end, source.lineEnd())));
    }
  }
}
