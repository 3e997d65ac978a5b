package dev.nlspec.c;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.c.header.HeaderCheck;
import dev.nlspec.c.header.HeaderFaults;
import dev.nlspec.c.header.Toolchain;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Marked;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderCheckTest {
  @TempDir Path folder;

  @BeforeEach
  void needsACompiler() {
    Needs.program("cc");
  }

  /** Makes a tree with the given family header, and checks a spec that lies in it. */
  private Outcome check(String header, String fragment) {
    TestFiles.write(folder.resolve("MAINTAINERS"), "");
    TestFiles.write(
        folder.resolve("include/uapi/linux/types.h"),
        "typedef unsigned short __u16;\ntypedef unsigned __u32;\n");
    String name = "\n#define DEMO_GENL_NAME \"demo\"\n#define DEMO_GENL_VERSION 1\n";
    TestFiles.write(folder.resolve("include/uapi/linux/demo.h"), header + name);
    return Tool.run(
        "check-header",
        TestFiles.write(folder.resolve("specs/demo.yaml"), Specs.complete(fragment)),
        "--format",
        "json");
  }

  private static String set(String... names) {
    return "attribute-sets:\n  - name: demo\n    attributes:\n"
        + Stream.of(names)
            .map(name -> "      - {name: " + name + ", type: u32}\n")
            .collect(joining());
  }

  @Test
  void theRulesOwnExamplesHold() {
    String header =
        "enum { DEMO_A_UNSPEC, DEMO_A_OLD, DEMO_A_MTU };\nstruct pair { __u16 a; __u32 b; };\n"
            + "typedef __u16 __be16;\nstruct peer { __be16 port; short skew; };\n";
    for (RuleInfo rule :
        HeaderFaults.all().stream().filter(rule -> !rule.bad().isEmpty()).toList()) {
      Marked bad = Marked.parse(rule.bad(), rule.id());
      JsonNode finding =
          check(header, bad.text()).findings().stream()
              .filter(f -> f.path("rule").asText().equals(rule.id()))
              .findFirst()
              .orElseThrow();
      assertThat(bad.expected().get(0))
          .startsWith(
              rule.id()
                  + " "
                  + (finding.path("line").asInt() - 1)
                  + ":"
                  + finding.path("column").asInt()
                  + "-");
      assertThat(check(header, rule.good()).exits(0).out()).doesNotContain(rule.id());
    }
  }

  @Test
  void oneOmissionIsOneFindingThatNamesIt() {
    Outcome outcome =
        check(
                "enum {\n"
                    + " DEMO_A_A = 1, /* , X */\n"
                    + " DEMO_A_PAD,\n"
                    + " DEMO_A_B,\n"
                    + "#define DEMO_A_B DEMO_A_B\n"
                    + " DEMO_A_C, DEMO_A_NEW, __DEMO_A_MAX };\n",
                set("a", "b", "c"))
            .exits(1);
    assertThat(outcome.rulesAndPaths())
        .containsExactly("header/extra attribute-sets/demo", "header/value attribute-sets/demo/b");
    assertThat(outcome.out())
        .contains(
            "is 2 in the spec, but DEMO_A_B is 3 in include/uapi/linux/demo.h:4",
            "omits 'DEMO_A_PAD'",
            "lacks 1 member of the header's: 'DEMO_A_NEW'");
    assertThat(outcome.err()).contains("3 of 3 attribute ids");
  }

  @Test
  void repliesAndNotificationsShiftAsOneRun() {
    String header =
        """
        enum { DEMO_CMD_A = 1, DEMO_CMD_B, DEMO_CMD_C };
        enum { DEMO_CMD_A_REPLY = 1, DEMO_CMD_A_NTF, DEMO_CMD_B_REPLY, DEMO_CMD_B_NTF, DEMO_CMD_C_REPLY, DEMO_CMD_C_NTF };
        """;
    Outcome outcome =
        check(
            header,
            """
            protocol: genetlink-legacy
            operations:
              enum-model: directional
              list:
                - {name: a, do: {reply: {}}}
                - {name: b, do: {reply: {}}}
                - {name: b-ntf, notify: b}
                - {name: c, do: {reply: {}}}
                - {name: c-ntf, notify: c}
            """);
    assertThat(outcome.rulesAndPaths())
        .filteredOn(finding -> finding.startsWith("header/value"))
        .containsExactly("header/value operations/b");
    assertThat(outcome.out()).contains("the next 3 are shifted alike", "omits 'DEMO_CMD_A_NTF'");
  }

  @Test
  void aLongStringIsComparedWholeOrNotAtAll() {
    for (int length : List.of(140, 2000)) {
      String text = "x".repeat(length);
      assertThat(
              check(
                      "#define DEMO_TEXT \"" + text + "\"\n",
                      "definitions: [{name: text, type: const, value: " + text + "}]\n")
                  .exits(0)
                  .out())
          .doesNotContain("header/value");
    }
  }

  @Test
  void aCompilerThatBuildsNothingIsNoPass() {
    check("enum { DEMO_A_A = 2 };\n", set("a")).exits(1);
    Path compiler =
        TestFiles.write(
            folder.resolve("cc.sh"),
            "[ \"${*#-c}\" = \"$*\" ] || { echo 'error: no assembler' >&2; exit 1; }\n"
                + "exec cc \"$@\"\n");
    try (Toolchain toolchain = new Toolchain("bash " + compiler, folder, List.of())) {
      assertThatThrownBy(
              () ->
                  new HeaderCheck(toolchain, List.of())
                      .check(Spec.load(folder.resolve("specs/demo.yaml"))))
          .hasMessageContaining("no assembler");
    }
  }

  @Test
  void constantsNameAndVersionAreEvaluatedByTheCompiler() {
    Outcome outcome =
        check(
            """
            #define DEMO_FAMILY_NAME "de" "mon"
            #define DEMO_FAMILY_VERSION (1 << 1)
            #define DEMO_LOW (-5)
            #define DEMO_HIGH 0xffffffffffffffffULL
            #define DEMO_CALL run()
            """,
            """
            definitions:
              - {name: low, type: const, value: -5}
              - {name: high, type: const, value: 0xffffffffffffffff}
              - {name: call, type: const, value: 1}
            """);
    assertThat(outcome.findings()).hasSize(3);
    assertThat(outcome.out())
        .contains(
            "no value for DEMO_CALL", "DEMO_FAMILY_NAME is 'demon'", "DEMO_FAMILY_VERSION is 2");
    assertThat(outcome.err()).contains("4 of 5 constants");
  }

  @Test
  void aRunIsFoundByItsEndingsUnlessThatIsDoubtful() {
    TestFiles.write(
        folder.resolve("include/uapi/linux/net/other.h"),
        "enum { OA_DEMO_RX = 1, OA_DEMO_TX, OA_DEMO_PAD, OA_DEMO_DROPS };\n");
    Outcome outcome = check("", set("rx", "tx", "drops")).exits(1);
    assertThat(outcome.rulesAndPaths())
        .containsExactly(
            "header/unlinked attribute-sets/demo", "header/value attribute-sets/demo/drops");
    assertThat(outcome.out()).contains("'header: linux/net/other.h' and 'name-prefix: oa-demo-'");
    TestFiles.write(
        folder.resolve("include/uapi/linux/rival.h"),
        "enum { RA_DEMO_RX = 1, RA_DEMO_TX, RA_DEMO_PAD, RA_DEMO_DROPS };\n");
    assertThat(check("", set("rx", "tx", "drops")).rulesAndPaths())
        .containsExactly("header/uncompared attribute-sets/demo");
  }

  @Test
  void aSetInAnInternalHeaderIsNotSoughtInOthers() {
    TestFiles.write(folder.resolve("include/net/demo.h"), "");
    TestFiles.write(
        folder.resolve("include/uapi/linux/other.h"),
        "enum { OA_DEMO_RX = 1, OA_DEMO_TX, OA_DEMO_PAD, OA_DEMO_DROPS };\n");
    String internal =
        set("rx", "tx", "drops").replace("name: demo\n", "name: demo\n    header: net/demo.h\n");
    assertThat(check("", internal).exits(0).rulesAndPaths())
        .noneMatch(
            found -> found.startsWith("header/value") || found.startsWith("header/unlinked"));
  }

  @Test
  void aStrangersEnumWithTheSameWordsIsNoMatch() {
    TestFiles.write(
        folder.resolve("include/uapi/linux/vf.h"),
        "enum { VF_STATS_TX, VF_STATS_DROPS, VF_STATS_RX };\n");
    assertThat(
            check("", set("rx", "tx", "drops").replace("name: demo", "name: stats"))
                .rulesAndPaths())
        .containsExactly("header/uncompared attribute-sets/stats");
  }

  @Test
  void aHeaderThatCannotBeUsedIsNamedAndNeverTakenAsCode() {
    assertThat(check("#error no\n", "uapi-header: linux/demo.h\n").out())
        .contains("does not compile", "#error no");
    assertThat(check("", "uapi-header: \"../../../etc/passwd>\\n#error x\"\n").out())
        .contains("was not found");
    assertThat(
            Tool.run("check-header", "specs", "--kernel-tree", folder.resolve("specs"))
                .exits(2)
                .err())
        .contains("not a kernel tree");
    assertThatThrownBy(() -> new Toolchain("no-such-cc", null, List.of()))
        .hasMessageContaining("cannot run 'no-such-cc'");
  }

  @Test
  void theSystemsHeadersShowTheSwappedIdsOfNlctrl() {
    Needs.that(
        Files.exists(Path.of("/usr/include/linux/genetlink.h")),
        "the kernel's headers are not installed");
    assertThat(
            Tool.run("check-header", Needs.corpus("7.3").resolve("nlctrl.yaml"), "--format", "json")
                .exits(1)
                .rulesAndPaths())
        .contains("header/value attribute-sets/policy-attrs/mask");
    Tool.run("check-header", "specs/seg6.yaml", "--fail-on", "warning").exits(0);
  }
}
