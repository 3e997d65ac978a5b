package dev.nlspec.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A spec with its expected findings written into it, as {@code «rule/id|text»}, or as {@code
 * «text»} for a default rule.
 *
 * @param expected for each mark, what {@link #describe} gives for its finding
 */
public record Marked(String text, List<String> expected) {
  private static final Pattern TOKEN = Pattern.compile("«(?:([a-z]+/[a-z0-9-]+)\\|)?|»");

  public static Marked parse(String marked, String defaultRule) {
    Source source = new Source("demo.yaml", TOKEN.matcher(marked).replaceAll(""));
    Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>();
    List<String> expected = new ArrayList<>();
    Matcher token = TOKEN.matcher(marked);
    int removed = 0;
    while (token.find()) {
      int offset = token.start() - removed;
      removed += token.group().length();
      if (token.group().equals("»")) {
        Map.Entry<String, Integer> start = open.pop();
        expected.add(describe(start.getKey(), source.span(start.getValue(), offset)));
      } else {
        open.push(Map.entry(token.group(1) == null ? defaultRule : token.group(1), offset));
      }
    }
    return new Marked(source.text(), expected);
  }

  /** Asserts that the findings are the marked ones, no more and no fewer, at the exact places. */
  public void assertIs(List<Finding> findings) {
    assertThat(findings.stream().map(f -> describe(f.rule(), f.span())))
        .as(findings.stream().map(Finding::message).toList().toString())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static String describe(String rule, Span span) {
    return rule
        + " "
        + span.line()
        + ":"
        + span.column()
        + "-"
        + span.endLine()
        + ":"
        + span.endColumn()
        + " "
        + span.text();
  }
}
