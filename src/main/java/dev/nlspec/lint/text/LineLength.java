package dev.nlspec.lint.text;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import java.util.function.Consumer;

final class LineLength extends Rule {
  private static final int WIDTH = 80;

  LineLength() {
    super(
        RuleInfo.warning("style/line-length", "A line is longer than 80 characters")
            .because(
                """
                The kernel's specs keep to 80 columns. A single word that cannot be broken, such as a \
                URL, may be longer, and a suppression comment does not count.\
                """)
            .examples(
                """
                doc: A family whose description goes on and on, and well past the eightieth of a« line's columns.»
                """,
                """
                doc: |
                  https://example.org/a/long/address/that/cannot/be/broken/anywhere/along/its/way/to/the/end
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Source source = spec.document().source();
    for (int number = 1; number <= source.lineCount(); number++) {
      int start = source.startOfLine(number);
      if (source.endOfLine(number) - start <= WIDTH) {
        continue;
      }
      String line = source.line(number);
      int suppression = line.indexOf("# nlspec:");
      line = (suppression < 0 ? line : line.substring(0, suppression)).stripTrailing();
      int length = line.codePointCount(0, line.length());
      if (length > WIDTH && line.strip().replaceFirst("^(#+|-) ", "").contains(" ")) {
        out.accept(
            at(
                source.span(start + line.offsetByCodePoints(0, WIDTH), start + line.length()),
                "this line has " + length + " characters, more than " + WIDTH));
      }
    }
  }
}
