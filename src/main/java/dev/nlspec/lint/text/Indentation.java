package dev.nlspec.lint.text;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

final class Indentation extends Rule {
  /**
   * A block that starts a line, and how much deeper it is than the key or dash that it belongs to.
   */
  private record Block(Node node, int depth) {}

  Indentation() {
    super(
        RuleInfo.warning("style/indentation", "A block is indented unlike the rest of the file")
            .because(
                """
                In YAML the indentation is the structure, so an odd step misleads the reader. Any step \
                will do, as long as the file keeps to one for mappings and one for lists.\
                """)
            .examples(
                """
                kernel-family:
                  sock-priv: struct demo
                mcast-groups:
                  list: []
                operations:
                «    »list: []
                """,
                """
                mcast-groups:
                    list: []
                operations:
                    list: []
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    List<Block> mappings = new ArrayList<>();
    List<Block> lists = new ArrayList<>();
    collect(spec.document().requireRoot(), mappings, lists);
    report(mappings, out);
    report(lists, out);
  }

  private static void collect(Node node, List<Block> mappings, List<Block> lists) {
    if (node instanceof Sequence list && isBlock(list)) {
      for (Node item : list.items()) {
        collectChild(node, item, mappings, lists);
      }
    } else if (node instanceof Mapping mapping && isBlock(mapping)) {
      for (Mapping.Pair pair : mapping.pairs()) {
        collectChild(node, pair.value(), mappings, lists);
      }
    }
  }

  private static void collectChild(
      Node parent, Node child, List<Block> mappings, List<Block> lists) {
    // A value that came through a merge key is written elsewhere.
    if (isBlock(child) && parent.span().contains(child.span())) {
      if (margin(child).text().isBlank()) {
        (child instanceof Mapping ? mappings : lists)
            .add(new Block(child, child.span().column() - parent.span().column()));
      }
      collect(child, mappings, lists);
    }
  }

  private static boolean isBlock(Node node) {
    return ((node instanceof Mapping m && !m.isFlow())
            || (node instanceof Sequence s && !s.isFlow()))
        && !node.isAlias();
  }

  private static Span margin(Node node) {
    Span span = node.span();
    return span.source().span(span.source().startOfLine(span.line()), span.start());
  }

  private void report(List<Block> blocks, Consumer<Finding> out) {
    Map<Integer, Integer> uses = new LinkedHashMap<>();
    blocks.forEach(block -> uses.merge(block.depth, 1, Integer::sum));
    if (uses.size() < 2) {
      return;
    }
    int usual = Collections.max(uses.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (Block block : blocks) {
      if (block.depth != usual) {
        out.accept(
            at(
                    margin(block.node),
                    "this block is indented by "
                        + block.depth
                        + ", and most others of its kind by "
                        + usual)
                .withFix(shift(block.node.span(), usual - block.depth)));
      }
    }
  }

  private static Fix shift(Span block, int by) {
    Source source = block.source();
    Span lines = source.span(source.startOfLine(block.line()), block.end());
    String shifted =
        by > 0
            ? lines.text().replaceAll("(?m)^(?=.)", " ".repeat(by))
            : lines.text().replaceAll("(?m)^ {1," + -by + "}", "");
    return Fix.safe("indent the block", lines, shifted);
  }
}
