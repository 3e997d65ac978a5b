package dev.nlspec.c.code;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A small kernel tree with one family, whose attribute 'x' is DEMO_A_X in C. */
final class DemoTree {
  static final String HEADER =
      """
      enum { DEMO_A_UNSPEC, DEMO_A_X, DEMO_A_Y };
      enum { DEMO_A_LIMITS_UNSPEC, DEMO_A_LIMITS_LOW };
      enum { DEMO_A_RATES_UNSPEC, DEMO_A_RATES_PEAK };
      enum { STRANGE_UNSPEC, STRANGE_ONE };
      enum { DEMO_CMD_UNSPEC, DEMO_CMD_GET };
      """;

  private final Path root;

  DemoTree(Path root) {
    Needs.program("cc");
    this.root = root;
    write("MAINTAINERS", "");
    write("include/uapi/linux/types.h", "");
    header(HEADER);
  }

  Path write(String name, String text) {
    return TestFiles.write(root.resolve(name), text);
  }

  void header(String text) {
    write("include/uapi/linux/demo.h", text);
  }

  /** Writes the body of a function. A line that begins with "[" goes into a policy table. */
  void code(String lines) {
    Map<Boolean, String> parts =
        lines
            .lines()
            .collect(
                Collectors.partitioningBy(line -> line.startsWith("["), Collectors.joining("\n")));
    write(
        "net/demo.c",
        "void fill(struct nlattr **tb, __be16 port, int delta) {\n"
            + parts.get(false)
            + "\n}\nconst struct nla_policy policy[] = {\n"
            + parts.get(true)
            + "\n};\n");
  }

  /** Returns a spec in which 'x' has some keys, and which ends in the list of sets. */
  static String specWith(String keys) {
    return """
    attribute-sets:
      - {name: demo, attributes: [{name: x, %s}, {name: y, type: u32}]}
      - {name: limits, attributes: [{name: low, type: u32}]}
      - {name: rates, attributes: [{name: peak, type: u32}]}
    """
        .formatted(keys);
  }

  Path spec(String fragment) {
    return write("specs/demo.yaml", Specs.complete(fragment));
  }

  Outcome check(String fragment) {
    return Tool.run("check-code", spec(fragment), "--format", "json");
  }

  /** Returns "rule severity: help" for each finding. */
  List<String> findings(String fragment) {
    return check(fragment).findings().stream().map(DemoTree::describe).toList();
  }

  private static String describe(JsonNode finding) {
    return finding.path("rule").asText()
        + " "
        + finding.path("severity").asText()
        + ": "
        + finding.path("help").asText();
  }
}
