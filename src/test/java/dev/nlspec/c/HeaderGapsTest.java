package dev.nlspec.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.c.header.HeaderComparison;
import dev.nlspec.c.link.Headers;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The header check never goes quiet by accident. */
class HeaderGapsTest {
  @TempDir Path folder;

  @BeforeEach
  void needsACompiler() {
    Needs.program("cc");
  }

  private Path spec(String header, String fragment) {
    TestFiles.write(folder.resolve("MAINTAINERS"), "");
    TestFiles.write(
        folder.resolve("include/uapi/linux/types.h"),
        "typedef unsigned short __u16, __be16, __le16;\ntypedef short __s16;\n");
    TestFiles.write(
        folder.resolve("include/uapi/linux/demo.h"),
        "#define DEMO_GENL_NAME \"demo\"\n#define DEMO_GENL_VERSION 1\n" + header);
    return TestFiles.write(folder.resolve("specs/demo.yaml"), Specs.complete(fragment));
  }

  private List<String> check(String header, String fragment) {
    return Tool.run("check-header", spec(header, fragment), "--format", "gcc")
        .out()
        .lines()
        .toList();
  }

  private static final String ONE_SET =
      "attribute-sets: [{name: demo, attributes: [{name: mtu, type: u32}]}]\n";

  private List<String> rulesWith(String compiler, @Nullable Path tree, String header) {
    Family family = Spec.load(spec(header, ONE_SET)).resolved();
    try (Headers headers =
        new Headers(
            compiler,
            tree,
            tree == null ? List.of(folder.resolve("include/uapi")) : List.of(),
            List.of())) {
      return HeaderComparison.of(family, headers.link(family)).findings().stream()
          .map(Finding::rule)
          .toList();
    }
  }

  @Test
  void aTreeNeedsNoHeaderOfTheHost() {
    String header =
        "#include <stdint.h>\n"
            + "#include <sys/socket.h>\n"
            + "#include <limits.h>\n"
            + "struct a { uint8_t b; struct sockaddr c; };\n"
            + "enum { DEMO_A_MTU = INT_MAX };\n";
    assertThat(rulesWith("cc -nostdinc", folder, header)).containsExactly("header/value");
    assertThat(rulesWith("cc", folder, "#include <stdio.h>\n")).contains("header/unusable");
  }

  @Test
  void theCompilerIsSplitAsByAShell() {
    assertThat(
            rulesWith(
                "LANG=C cc '-DID=1 + 1' \"-DB=\\\"\\\"\"",
                folder,
                "enum { DEMO_A_MTU = ID - 1 };\n"))
        .isEmpty();
    assertThatThrownBy(() -> rulesWith("cc '-DID", folder, ""))
        .hasMessageContaining("$CC: a ' is not closed");
  }

  @Test
  void aPreludeThatFailsIsAFailure() {
    assertThatThrownBy(() -> rulesWith("cc -D__u16=1", null, "enum { DEMO_A_MTU = 1 };\n"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("cannot read <linux/types.h>");
    assertThatThrownBy(() -> new Headers("cc -nostdinc", null, List.of(), List.of()))
        .hasMessageContaining("--kernel-tree");
  }

  @Test
  void aHeaderMayBeNamedWithUapi() {
    TestFiles.write(folder.resolve("include/uapi/linux/other.h"), "enum { MODE_B, MODE_A };\n");
    assertThat(
            check(
                "",
                "definitions: [{name: mode, type: enum, name-prefix: mode-, header:"
                    + " uapi/linux/other.h, entries: [a, b]}]\n"))
        .hasSize(2)
        .allMatch(line -> line.endsWith("[header/value]"));
  }

  @Test
  void eachMemberIsComparedInSignAndOrder() {
    assertThat(
            check(
                "struct peer { __be16 a, B; __s16 c; __le16 d; __u16 e; };\n",
                """
                protocol: genetlink-legacy
                definitions:
                  - name: peer
                    type: struct
                    members:
                      - {name: a, type: u16, byte-order: big-endian}
                      - {name: B, type: u16}
                      - {name: c, type: u16}
                      - {name: d, type: u16}
                      - {name: e, type: u16, byte-order: big-endian}
                """))
        .satisfiesExactly(
            line -> assertThat(line).contains("error: 'B'", "__be16"),
            line -> assertThat(line).contains("warning: 'c'", "'type: s16'"),
            line -> assertThat(line).contains("warning: 'd'", "little-endian"));
  }

  @Test
  void aZeroNoneAndABitTwinAreNotMissing() {
    assertThat(
            check(
                "enum { DEMO_A_NONE, DEMO_A_MTU };\n"
                    + "enum { DEMO_F_UP_BIT, DEMO_F_UP = 1, DEMO_F_ON_BIT = 1, DEMO_F_ON };\n",
                ONE_SET + "definitions: [{name: f, type: flags, entries: [up, 'on']}]\n"))
        .isEmpty();
  }

  @Test
  void theBitTwinOfAMisspeltFlagIsNotMissing() {
    assertThat(
            check(
                "enum { DEMO_A_NONE, DEMO_A_MTU };\n"
                    + "enum { DEMO_F_UP = 1, DEMO_F_ON = 2, DEMO_F_ADJUST_BIT = 3, DEMO_F_RUN = 4,"
                    + " DEMO_F_ADJUST = 8 };\n",
                ONE_SET + "definitions: [{name: f, type: flags, entries: [up, 'on', run, adj]}]\n"))
        .singleElement()
        .asString()
        .contains("has no DEMO_F_ADJ ");
  }

  @Test
  void onlyASingleBitIsAMissingFlag() {
    assertThat(
            check(
                "enum { DEMO_A_NONE, DEMO_A_MTU };\n"
                    + "enum { DEMO_F_UP = 1, DEMO_F_ON = 2, DEMO_F_RUN = 4, DEMO_F_KEEP = 0xff,"
                    + " DEMO_F_NAMELEN = 64 };\n",
                ONE_SET + "definitions: [{name: f, type: flags, entries: [up, 'on']}]\n"))
        .singleElement()
        .asString()
        .contains("lacks 1 member of the header's: 'DEMO_F_RUN'");
  }

  @Test
  void allThatIsNotLinkedIsNamed() {
    assertThat(
            check(
                "",
                ONE_SET
                    + """
                    protocol: genetlink-legacy
                    definitions:
                      - {name: mood, type: enum, entries: [go, stay]}
                      - {name: pair, type: struct, members: [{name: a, type: u8}]}
                    mcast-groups: {list: [{name: news}]}
                    """))
        .allMatch(line -> line.endsWith("[header/uncompared]"))
        .extracting(line -> line.split("'")[1])
        .containsExactlyInAnyOrder("demo", "mood", "pair", "news");
  }

  @Test
  void aSmallSetIsFoundBelowItsNest() {
    assertThat(
            check(
                """
                enum { DEMO_A_UNSPEC, DEMO_A_PORT };
                enum { DEMO_A_PORT_UNSPEC, DEMO_A_PORT_SPEED, DEMO_A_PORT_DUPLEX };
                enum { OTHER_UNSPEC, OTHER_SPEED };
                """,
                """
                attribute-sets:
                  - {name: demo, attributes: [{name: port, type: nest, nested-attributes: jack}]}
                  - {name: jack, attributes: [{name: speed, type: u32}, {name: duplx, type: u8}]}
                """))
        .satisfiesExactly(
            line -> assertThat(line).contains("'name-prefix: demo-a-port-'"),
            line -> assertThat(line).contains("warning", "the nearest is DEMO_A_PORT_DUPLEX"));
  }

  @Test
  void aMisspeltGroupIsReported() {
    String header = "#define DEMO_MCAST_A \"monitor\"\n#define DEMO_MCAST_B \"config\"\n";
    assertThat(check(header, "mcast-groups: {list: [{name: config}, {name: moniter}]}\n"))
        .singleElement()
        .asString()
        .contains("warning", "did you mean 'monitor'?");
    assertThat(check(header, "mcast-groups: {list: [{name: config}, {name: monitor}]}\n"))
        .isEmpty();
  }

  @Test
  void aClassicGroupIsComparedByNumber() {
    assertThat(
            check(
                "enum { GRP_NONE, GRP_LINK, GRP_ROUTE };\n",
                "protocol: netlink-raw\n"
                    + "protonum: 0\n"
                    + "mcast-groups: {list: [{name: grp-link, value: 3}, {name: grp-ruote, value:"
                    + " 2}]}\n"))
        .satisfiesExactly(
            line -> assertThat(line).contains("error", "is 3 in the spec, but GRP_LINK is 1"),
            line -> assertThat(line).contains("did you mean 'grp-route'?"));
  }
}
