package dev.nlspec.lint.text;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import java.util.function.Consumer;

final class TrailingSpace extends Rule {
  TrailingSpace() {
    super(
        RuleInfo.warning("style/trailing-space", "A line ends in white space")
            .because("It is invisible, and the kernel's checks of a patch refuse it.")
            .examples("name: demo«  »\n", "name: demo\ndoc: \"A demo. \"\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Source source = spec.document().source();
    String text = source.text();
    for (int line = 1; line <= source.lineCount(); line++) {
      int end = source.endOfLine(line);
      int start = end;
      while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
        start--;
      }
      if (start < end) {
        Span blanks = source.span(start, end);
        boolean escaped = start > 0 && text.charAt(start - 1) == '\\';
        out.accept(
            at(blanks, "this line ends in white space")
                .withFix(escaped ? null : Fix.safe("remove the white space", blanks, "")));
      }
    }
  }
}
