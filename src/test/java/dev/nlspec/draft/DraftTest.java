package dev.nlspec.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class DraftTest extends LampDrafts {
  @Test
  void attributesHaveTheirIdsTypesChecksAndDocs() {
    assertThat(flat(draft(Lamp.HEADER, Lamp.CODE)))
        .contains(
            "name: lamp protocol: genetlink-legacy version: 2 c-family-name: lamp-genl-name",
            "name: lamp name-prefix: lamp-attr- attributes: - name: unspec type: unused value: 0",
            "name: id type: u32 doc: The lamp's number. -",
            "name: name type: string checks: max-len: 15 -",
            "name: level type: u8 checks: min: 1 max: 100 -",
            "name: peer type: u32 byte-order: big-endian display-hint: ipv4 -",
            "name: 'on' type: flag -",
            "name: stats type: nest nested-attributes: stats value: 8 -",
            "name: bulbs type: indexed-array sub-type: nest nested-attributes: bulb -",
            "lamp.c:41 suggests. multi-attr: true",
            "name: hours type: u64 - name: pad type: pad",
            "name: watts type: u16 - name: tint type: s16");
  }

  @Test
  void openPointsAreMarkedAndCounted() {
    write(Lamp.HEADER, Lamp.CODE);
    Outcome outcome = run("draft", "lamp").exits(0);
    assertThat(flat(outcome.out()))
        .contains(
            "name: level-max # TODO: the type is unknown: no code that was read sends or reads"
                + " LAMP_ATTR_LEVEL_MAX (linux/lamp.h:22). type: binary",
            "TODO: no code that was read handles or sends LAMP_CMD_SPARE");
    assertThat(outcome.out().lines().filter(line -> line.contains("# TODO"))).hasSize(4);
    assertThat(outcome.err())
        .isEqualTo("drafted lamp: 14 attributes in 3 sets, 4 operations, 4 TODOs\n");
    assertThat(run("draft", "lamp").out())
        .isEqualTo(outcome.out())
        .doesNotContain(folder.toString());
  }

  @Test
  void theDraftPassesTheChecks() {
    check(draft(Lamp.HEADER, Lamp.CODE)).exits(0);
  }

  @Test
  void theDraftPassesYamllint() {
    Path file = TestFiles.write(folder.resolve("lamp.yaml"), draft(Lamp.HEADER, Lamp.CODE));
    Outcome.of(folder, Needs.program("yamllint"), "--strict", file).exits(0);
  }

  @Test
  void codeThatDisagreesGivesBytes() {
    assertThat(withCode("WATTS, 0);", "WATTS, 0); nla_put_u32(skb, LAMP_BULB_WATTS, 0);"))
        .containsPattern(
            "name: watts # TODO: the code disagrees on the type: [^#]*u16[^#]*u32[^#]* type:"
                + " binary");
  }

  @Test
  void aVariableWidthThatIsReadAsAFixedOneGivesBytes() {
    String reads = "nla_get_uint(tb[LAMP_ATTR_LEVEL_MAX]); nla_get_u64(tb[LAMP_ATTR_LEVEL_MAX]);";
    assertThat(withCode("return set(", reads + " return set("))
        .containsPattern(
            "name: level-max # TODO: the code disagrees on the type: [^#]* type: binary");
  }

  @Test
  void aLastMaximumIsAnAttributeOnlyIfTheCodeUsesIt() {
    String header = Lamp.HEADER.replace("LAMP_STATS_PAD,", "LAMP_STATS_PAD, LAMP_STATS_MAX,");
    assertThat(flat(draft(header, Lamp.CODE))).doesNotContain("name: max ");
    String code =
        Lamp.CODE.replace("STATS_PAD);", "STATS_PAD); nla_put_u8(skb, LAMP_STATS_MAX, 1);");
    assertThat(flat(draft(header, code))).contains("name: max type: u8");
  }

  @Test
  void anIntegerThatIsAlsoSentWithAnyLengthGivesBytes() {
    assertThat(withCode("WATTS, 0);", "WATTS, 0); nla_put(skb, LAMP_BULB_WATTS, n * 2, all);"))
        .containsPattern("name: watts # TODO: the code disagrees on the type: [^#]* type: binary");
  }

  @Test
  void theMacroOfTheVersionIsNoCommand() {
    String header = Lamp.HEADER.replace("VERSION 2\n", "VERSION 2\n#define LAMP_GENL_CALL 2\n");
    String code = Lamp.CODE.replace("LAMP_OP(LAMP_CMD_SET,", "LAMP_OP(LAMP_GENL_CALL,");
    assertThat(flat(draft(header, code)))
        .contains("name: genl-call doc: Handled by lamp_set().")
        .doesNotContain("name: genl-version");
  }

  @Test
  void theLevelIsTheLowestThatFits() {
    String plain =
        Lamp.CODE
            .replace(".version = LAMP_GENL_VERSION", ".version = 1")
            .replace(".policy = lamp_policy,", "");
    assertThat(draft(Lamp.HEADER, plain)).contains("protocol: genetlink-c\n");
    assertThat(draft(Lamp.HEADER, plain.replace("LAMP_GENL_NAME", "\"lamp\"")))
        .contains("protocol: genetlink\n");
  }

  @Test
  void aFixedHeaderBecomesAStruct() {
    String draft =
        draft(
            Lamp.HEADER + "struct lamp_hdr { int room; __be16 port; __u8 key[2]; };\n",
            Lamp.CODE.replace(".maxattr", ".hdrsize = sizeof(struct lamp_hdr), .maxattr"));
    assertThat(flat(draft))
        .contains(
            "name: lamp-hdr type: struct members: - name: room type: s32 - name: port type: u16"
                + " byte-order: big-endian - name: key type: binary len: 2",
            "fixed-header: lamp-hdr");
    check(draft).exits(0);
  }

  @Test
  void aFixedHeaderWithPaddingAtItsEndIsNotSpeltOut() {
    String draft =
        draft(
            Lamp.HEADER + "struct lamp_hdr { int room; __u8 key; };\n",
            Lamp.CODE.replace(".maxattr", ".hdrsize = sizeof(struct lamp_hdr), .maxattr"));
    assertThat(flat(draft))
        .contains("TODO: the layout of the fixed header is unknown")
        .doesNotContain("name: room");
  }

  @Test
  void aSnapshotAddsItsPolicy() {
    Path snapshot =
        TestFiles.write(
            folder.resolve("kernel.json"),
            """
            {"version": 1, "release": "", "config": {"complete": false, "options": {}},
             "families": {"lamp": {"version": 2, "headerSize": 0, "maxAttribute": 11, "groups": [],
               "operations": {"2": {"flags": ["do"], "doPolicy": 0}, "9": {"flags": ["do"]}},
               "policies": {"0": {"1": {"type": "u32", "min": 0, "max": 4294967295},
                                  "11": {"type": "u16", "min": 0, "max": 900}}}}}}
            """);
    String code = Lamp.CODE.replace("{ .type = NLA_U32 }", "NLA_POLICY_RANGE(NLA_U32, 0, U32_MAX)");
    assertThat(flat(draft(Lamp.HEADER, code, "--snapshot", snapshot)))
        .doesNotContain("the policies differ")
        .contains(
            "name: level-max type: u16 checks: max: 900",
            "TODO: the snapshot has the commands [9]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "See this: a # b",
        "&anchor and *alias",
        "'Quoted' and \"quoted\" \\n",
        "{Braces} [and] !tags | >",
        "A text that is far too long for one line: it has # signs, and --- and ... and key: value"
            + " in it"
      })
  void commentsStayText(String text) {
    String draft = draft(Lamp.HEADER.replace("The lamp's number.", text), Lamp.CODE);
    Family family =
        Objects.requireNonNull(
            Spec.load(TestFiles.write(folder.resolve("lamp.yaml"), draft)).family());
    assertThat(family.sets().list().get(0).attributes().list().get(1).source().text("doc", ""))
        .isEqualToNormalizingWhitespace(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a: b #c", "*a", "&a !!b", "{a}", "- a", "yes", "1:30", "it's", "~"})
  void stringsOfTheCodeStayText(String text) {
    write(
        Lamp.HEADER.replace("\"lamp\"", '"' + text + '"'),
        Lamp.CODE.replace("\"faults\"", '"' + text + '"'));
    String draft =
        Tool.run(
                "draft",
                "--code-dir",
                folder.resolve("src"),
                "-I",
                folder.resolve("inc"),
                "--no-cache",
                "--",
                text)
            .exits(0)
            .out();
    Map<String, Object> spec = new Yaml().load(draft);
    assertThat(spec)
        .containsEntry("name", text)
        .containsEntry("mcast-groups", Map.of("list", List.of(Map.of("name", text))));
  }

  @Test
  void aFileIsReplacedOnlyByForce() {
    write(Lamp.HEADER, Lamp.CODE);
    Path file = TestFiles.write(folder.resolve("lamp.yaml"), "mine");
    assertThat(run("draft", "lamp", "-o", file).exits(2).err()).contains("--force");
    assertThat(file).hasContent("mine");
    assertThat(run("draft", "lamp", "-o", file, "--force", "--license", "MIT").exits(0).out())
        .isEmpty();
    assertThat(TestFiles.read(file)).startsWith("# SPDX-License-Identifier: MIT\n---\n");
  }

  @Test
  void badArgumentsAreExplained() {
    write(Lamp.HEADER, Lamp.CODE);
    assertThat(run("draft", "lmap").exits(2).err()).contains("did you mean 'lamp'?");
    assertThat(
            Tool.run("draft", "lamp", "--code-dir", folder.resolve("src"), "--no-cache")
                .exits(2)
                .err())
        .contains("the name of the one at lamp.c:67 is unknown", "-I");
    assertThat(run("draft").exits(2).err()).contains("a family or --list");
    assertThat(run("draft", "lamp", "--license", "MIT\nname: x").exits(2).err())
        .contains("no SPDX");
    TestFiles.write(folder.resolve("src/copy.c"), Lamp.CODE);
    assertThat(run("draft", "lamp").exits(2).err()).contains("copy.c:67 and lamp.c:67");
  }

  @Test
  void theListSaysWhichFamiliesHaveASpec() {
    TestFiles.write(folder.resolve("src/specs/light.yaml"), draft(Lamp.HEADER, Lamp.CODE));
    TestFiles.write(
        folder.resolve("src/bell.c"), "struct genl_family bell = { .name = \"bell\" };\n");
    Outcome outcome = run("draft", "--list").exits(0);
    assertThat(outcome.out()).isEqualTo("bell  bell.c:1   no spec\nlamp  lamp.c:67  light.yaml\n");
    assertThat(outcome.err()).isEqualTo("2 families, 1 with a spec\n");
  }

  @Test
  void aTreeHasFamiliesInFilesWithoutAttributes() {
    TestFiles.write(
        folder.resolve("net/bell.c"), "struct genl_family bell = { .name = \"bell\" };\n");
    String draft = Tool.run("draft", "bell", "--kernel-tree", folder, "--no-cache").exits(0).out();
    assertThat(flat(draft)).contains("TODO: no attribute was found", "TODO: no command was found");
    Tool.run("lint", TestFiles.write(folder.resolve("bell.yaml"), draft)).exits(0);
  }

  @Test
  void brokenCodeGivesADraftOrAClearError() {
    Random random = new Random(20);
    for (int round = 0; round < 30; round++) {
      write(round % 3 == 0 ? cut(Lamp.HEADER, random) : Lamp.HEADER, cut(Lamp.CODE, random));
      Outcome outcome = run("draft", "lamp");
      if (outcome.status() == 0) {
        Tool.run("lint", TestFiles.write(folder.resolve("lamp.yaml"), outcome.out())).exits(0);
      } else {
        assertThat(outcome.err()).contains("defines no generic netlink family");
      }
    }
  }

  private static String cut(String text, Random random) {
    int start = random.nextInt(text.length() - 30);
    return text.substring(0, start) + text.substring(start + 1 + random.nextInt(29));
  }
}
