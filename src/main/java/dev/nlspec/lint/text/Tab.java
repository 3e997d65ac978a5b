package dev.nlspec.lint.text;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import java.util.function.Consumer;

final class Tab extends Rule {
  Tab() {
    super(
        RuleInfo.warning("style/tab", "A line has a tab")
            .because(
                """
                YAML forbids tabs in indentation, and libraries differ on where else they take one. In \
                a `doc`, a tab lines up differently in each renderer.\
                """)
            .examples("name: demo\n# A«\t»comment.\n", "name: demo\ndoc: \"A\\tdemo.\"\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Source source = spec.document().source();
    int at = source.text().indexOf('\t');
    while (at >= 0) {
      int end = source.endOfLine(source.lineOf(at));
      if (!source.span(at, end).text().isBlank()) {
        out.accept(at(source.span(at, at + 1), "this line has a tab").withHelp("use spaces"));
      }
      at = source.text().indexOf('\t', end);
    }
  }
}
