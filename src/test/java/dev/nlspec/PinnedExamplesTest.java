package dev.nlspec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.c.code.CodeFaults;
import dev.nlspec.c.header.HeaderFaults;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.report.Catalog;
import dev.nlspec.testing.Examples;
import dev.nlspec.testing.Marked;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the rules outside the linter say about their examples; RulesTest has the others. */
class PinnedExamplesTest {
  @TempDir Path tree;

  @Test
  void headerRules() {
    Needs.program("cc");
    TestFiles.write(tree.resolve("MAINTAINERS"), "");
    TestFiles.write(tree.resolve("include/uapi/linux/types.h"), "");
    TestFiles.write(
        tree.resolve("include/uapi/linux/demo.h"),
        """
        enum { DEMO_A_UNSPEC, DEMO_A_OLD, DEMO_A_MTU };
        struct pair { unsigned short a; unsigned b; };
        typedef unsigned short __be16;
        struct peer { __be16 port; short skew; };
        """);
    Examples.assertPinned(
        HeaderFaults.all().stream().filter(rule -> !rule.bad().isEmpty()).toList(),
        rule -> run("check-header", rule));
  }

  @Test
  void codeRules() {
    Needs.program("cc");
    TestFiles.write(tree.resolve("MAINTAINERS"), "");
    TestFiles.write(tree.resolve("include/uapi/linux/types.h"), "");
    TestFiles.write(
        tree.resolve("include/uapi/linux/demo.h"),
        """
        enum { DEMO_A_UNSPEC, DEMO_A_MTU, DEMO_A_PORT, DEMO_A_OFFSET, DEMO_A_PEER, DEMO_A_LIMITS };
        enum { DEMO_A_LIMITS_UNSPEC, DEMO_A_LIMITS_LOW };
        """);
    TestFiles.write(
        tree.resolve("net/demo.c"),
        """
        const struct nla_policy demo_policy[] = { [DEMO_A_MTU] = NLA_POLICY_MIN(NLA_U32, 68) };
        void demo_fill(struct sk_buff *skb) {
          nla_put_u32(skb, DEMO_A_MTU, mtu);
          nla_put_be16(skb, DEMO_A_PORT, port);
          nla_put_s32(skb, DEMO_A_OFFSET, offset);
          nla_put_in_addr(skb, DEMO_A_PEER, four);
          nla_put_in6_addr(skb, DEMO_A_PEER, &six);
          nest = nla_nest_start(skb, DEMO_A_LIMITS);
          nla_put_u32(skb, DEMO_A_LIMITS_LOW, low);
        }
        """);
    List<RuleInfo> rules = CodeFaults.all().stream().filter(rule -> !rule.bad().isEmpty()).toList();
    Examples.assertPinned(rules, rule -> run("check-code", rule));
    for (RuleInfo rule : rules) {
      Path good = TestFiles.write(tree.resolve("specs/demo.yaml"), Specs.complete(rule.good()));
      assertThat(Tool.run("check-code", good, "--format", "json").exits(0).findings())
          .as(rule.id())
          .isEmpty();
    }
  }

  @Test
  void suppressionRules() {
    // A catalog of no commands has just the rules that all commands share.
    Examples.assertPinned(new Catalog(Map::of).all(), rule -> run("lint", rule));
  }

  private List<Finding> run(String command, RuleInfo rule) {
    String text = Specs.complete(Marked.parse(rule.bad(), rule.id()).text());
    Path spec = TestFiles.write(tree.resolve("specs/demo.yaml"), text);
    List<Finding> findings =
        Tool.run(command, spec, "--format", "json").findings().stream()
            .filter(json -> json.path("rule").asText().equals(rule.id()))
            .map(json -> finding(json, new Source("demo.yaml", text)))
            .toList();
    assertThat(findings).as(rule.id()).isNotEmpty();
    return findings;
  }

  private static Finding finding(JsonNode json, Source source) {
    JsonNode fix = json.path("fix");
    return new Finding(
        json.path("rule").asText(),
        Severity.valueOf(json.path("severity").asText().toUpperCase(Locale.ROOT)),
        json.path("message").asText(),
        span(json, source),
        json.path("path").asText(),
        json.path("help").textValue(),
        List.of(),
        fix.isMissingNode() ? null : fix(fix, source));
  }

  private static Fix fix(JsonNode json, Source source) {
    List<Edit> edits = new ArrayList<>();
    for (JsonNode edit : json.path("edits")) {
      edits.add(new Edit(span(edit, source), edit.path("replacement").asText()));
    }
    String description = json.path("description").asText();
    return json.path("safe").asBoolean()
        ? Fix.safe(description, edits)
        : Fix.unsafe(description, edits);
  }

  private static Span span(JsonNode place, Source source) {
    return source.span(
        source.startOfLine(place.path("line").asInt()) + place.path("column").asInt() - 1,
        source.startOfLine(place.path("endLine").asInt()) + place.path("endColumn").asInt() - 1);
  }
}
