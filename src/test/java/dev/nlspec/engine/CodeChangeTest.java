package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes of headers and code in a git repository, alone and with their spec. */
class CodeChangeTest {
  private static final String SPEC = "Documentation/netlink/specs/demo.yaml";
  private static final String HEADER = "include/uapi/linux/demo.h";
  private static final String CODE = "net/demo/demo.c";
  private static final String WRAPPERS = "net/demo/put.c";

  private Repository repository;

  @BeforeEach
  void commit(@TempDir Path folder) {
    Needs.program("cc");
    repository = Repository.create(folder);
    repository.stage("MAINTAINERS", "");
    repository.stage(
        SPEC,
        Specs.SPDX
            + """
            name: demo
            protocol: genetlink-legacy
            doc: A demo.
            definitions:
              - {name: pair, type: struct, members: [{name: a, type: u16}, {name: b, type: u16}]}
            attribute-sets:
              - name: demo
                attributes:
                  - {name: mtu, type: u32}
                  - {name: port, type: u16}
                  - {name: count, type: u32}
                  - {name: pair, type: binary, struct: pair}
              - name: queue
                attributes:
                  - {name: low, type: u32}
                  - {name: high, type: u32}
            operations:
              list:
                - {name: get, doc: Get., attribute-set: demo, do: {reply: {attributes: [mtu, port, count, pair]}}}
            """);
    repository.stage("Documentation/netlink/specs/other.yaml", Specs.complete("name: other\n"));
    repository.stage(
        HEADER,
        """
        #define DEMO_FAMILY_NAME "demo"
        #define DEMO_FAMILY_VERSION 1
        struct pair { unsigned a; unsigned b; };
        enum { DEMO_A_UNSPEC, DEMO_A_MTU, DEMO_A_PORT, DEMO_A_COUNT, DEMO_A_PAIR, __DEMO_A_MAX };
        enum { DEMO_A_QUEUE_UNSPEC, DEMO_A_QUEUE_LOW, DEMO_A_QUEUE_OLD, DEMO_A_QUEUE_HIGH };
        enum { DEMO_CMD_GET = 1 };
        """);
    repository.stage(
        CODE,
        """
        static const struct nla_policy policy[] = { [DEMO_A_MTU] = { .type = NLA_U32 } };
        int fill(struct sk_buff *skb) {
          return nla_put_u32(skb, DEMO_A_MTU, 1) || nla_put_be16(skb, DEMO_A_PORT, 2) || put_count(skb, DEMO_A_COUNT);
        }
        int unrelated(void) { return 1; }
        """);
    repository.stage(
        WRAPPERS,
        "int put_count(struct sk_buff *skb, int id) { return nla_put_u32(skb, id, 0); }\n");
    repository.stage("mm/other.c", "int pages;\n");
    repository.commit().exits(0);
  }

  private String changed(String file, String from, String to) {
    String text = TestFiles.read(repository.folder().resolve(file));
    assertThat(text).contains(from);
    return text.replace(from, to);
  }

  private void stage(String file, String from, String to) {
    repository.stage(file, changed(file, from, to));
  }

  private void write(String file, String from, String to) {
    TestFiles.write(repository.folder().resolve(file), changed(file, from, to));
  }

  private Outcome check(String scope) {
    return Tool.run("check", repository.folder(), scope, "--against", "HEAD", "--format", "json");
  }

  private static List<String> graded(Outcome outcome) {
    return outcome.findings().stream()
        .map(finding -> finding.path("severity").asText() + " " + finding.path("rule").asText())
        .toList();
  }

  @Test
  void memberInsertedInAHeaderFails() {
    stage(HEADER, "DEMO_A_PORT,", "DEMO_A_NEW, DEMO_A_PORT,");
    Outcome outcome = check("--staged").exits(1);
    assertThat(outcome.rulesAndPaths()).containsExactly("header/value attribute-sets/demo/port");
    assertThat(outcome.out()).contains(" in " + HEADER + ":4");
  }

  @Test
  void memberAppendedToACompleteSetIsAWarning() {
    stage(HEADER, "__DEMO_A_MAX", "DEMO_A_NEW, __DEMO_A_MAX");
    assertThat(graded(check("--staged").exits(0))).containsExactly("warning header/extra");
    repository.commit();
    stage(HEADER, "__DEMO_A_MAX", "DEMO_A_NEWER, __DEMO_A_MAX");
    assertThat(check("--staged").exits(0).findings()).isEmpty();
  }

  @Test
  void changedWidthFailsThoughThePolicyKeepsTheOldOne() {
    stage(CODE, "nla_put_u32", "nla_put_u16");
    assertThat(graded(check("--staged").exits(1))).containsExactly("error code/inconsistent");
    repository.stage(".nlspec.yaml", "version: 1\nrules: {code/inconsistent: warning}\n");
    check("--staged").exits(0);
  }

  @Test
  void changedWrapperInAnotherFileFails() {
    stage(WRAPPERS, "nla_put_u32", "nla_put_u8");
    assertThat(check("--staged").exits(1).rulesAndPaths())
        .containsExactly("code/width attribute-sets/demo/count");
  }

  @Test
  void changedWrapperFourFilesAwayFails() {
    repository.run("git", "rm", "-q", "Documentation/netlink/specs/other.yaml").exits(0);
    String wrapper =
        "/* nla_put */ int %s(struct sk_buff *skb, int id, struct nlattr **tb) { return %s; }\n";
    repository.stage(WRAPPERS, wrapper.formatted("put_count", "second(skb, id, tb)"));
    repository.stage("net/demo/2.c", wrapper.formatted("second", "third(skb, id, tb)"));
    repository.stage("net/demo/3.c", wrapper.formatted("third", "fourth(skb, id, tb)"));
    repository.stage("net/demo/4.c", wrapper.formatted("fourth", "nla_put_u32(skb, id, 0)"));
    stage(CODE, "DEMO_A_COUNT", "DEMO_A_COUNT, 0");
    repository.commit().exits(0);
    stage("net/demo/4.c", "nla_put_u32", "nla_put_u8");
    assertThat(check("--staged").exits(1).rulesAndPaths())
        .containsExactly("code/width attribute-sets/demo/count");
  }

  @Test
  void editThatReachesTooFarToFollowSelectsEverySpec() {
    StringBuilder users = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      users.append(
          "int put%d(struct sk_buff *skb, int id) { return put_count(skb, id) || nla_put_flag(skb, 1); }\n"
              .formatted(i));
    }
    repository.stage("net/demo/users.c", users.toString());
    repository.commit().exits(0);
    stage(WRAPPERS, "nla_put_u32", "nla_put_u8");
    Outcome outcome = check("--staged").exits(1);
    assertThat(outcome.rulesAndPaths()).containsExactly("code/width attribute-sets/demo/count");
    assertThat(outcome.err()).startsWith("2 specs");
  }

  @Test
  void adviceOnAChangeOfTheCodeAlonePointsAtTheCode() {
    stage(WRAPPERS, "nla_put_u32", "nla_put_u8");
    assertThat(check("--staged").exits(1).out())
        .contains(
            "only the C side has changed, so mend it there; if the wire break is meant: write"
                + " 'type: u8'");
  }

  private void becomeAModule() {
    repository.run("git", "rm", "-q", "MAINTAINERS").exits(0);
    repository.run("git", "mv", "include/uapi", "headers").exits(0);
    repository.run("git", "mv", "Documentation/netlink/specs", "specs").exits(0);
    repository.stage(".nlspec.yaml", "include-dirs: [headers]\ncode-dirs: [net]\n");
    repository.commit().exits(0);
  }

  @Test
  void movingTheFoldersOfAModuleDoesNotMakeItsOldFaultsNew() {
    becomeAModule();
    repository.run("git", "mv", "headers", "api").exits(0);
    repository.run("git", "mv", "net", "src").exits(0);
    repository.stage(".nlspec.yaml", "include-dirs: [api]\ncode-dirs: [src]\n");
    assertThat(check("--staged").exits(0).findings()).isEmpty();
    stage("src/demo/put.c", "nla_put_u32", "nla_put_u8");
    assertThat(check("--staged").exits(1).rulesAndPaths())
        .containsExactly("code/width attribute-sets/demo/count");
  }

  @Test
  void missingFolderIsReportedForASpecThatExists() {
    becomeAModule();
    repository.run("git", "mv", "net", "src").exits(0);
    assertThat(check("--staged").exits(2).err()).contains("no such folder", "specs/demo.yaml");
  }

  @Test
  void aWrongWidthThatChangesAgainFails() {
    stage(WRAPPERS, "nla_put_u32", "nla_put_u8");
    repository.commit();
    stage(WRAPPERS, "nla_put_u8", "nla_put_s8");
    assertThat(graded(check("--staged").exits(0))).doesNotContain("error code/width");
    stage(WRAPPERS, "nla_put_s8", "nla_put_u16");
    assertThat(graded(check("--staged").exits(1))).containsExactly("error code/width");
  }

  @Test
  void unrelatedEditsSelectNoSpec() {
    stage("mm/other.c", "pages", "folios");
    stage(CODE, "return 1;", "return 2;");
    stage(HEADER, "struct pair", "/* Two. */ struct pair");
    assertThat(check("--staged").exits(0).err()).startsWith("0 specs");
  }

  @Test
  void theIndexCountsAndNotTheWorkTree() {
    stage(HEADER, "DEMO_A_PORT,", "DEMO_A_NEW, DEMO_A_PORT,");
    write(HEADER, "DEMO_A_NEW, ", "");
    check("--staged").exits(1);
    check("--changed").exits(0);
    repository.run("git", "add", ".").exits(0);
    stage(SPEC, "A demo.", "The demo.");
    write(CODE, "nla_put_be16", "nla_put_u8");
    TestFiles.write(
        repository.folder().resolve("net/demo/stray.c"),
        "int f(void) { nla_put_u8(skb, DEMO_A_COUNT, 1); }\n");
    check("--staged").exits(0);
    check("--changed").exits(1);
  }

  @Test
  void correctionsAreNotesThatCiteTheEvidence() {
    stage(SPEC, "port, type: u16", "port, type: u16, byte-order: big-endian");
    stage(SPEC, "high, type: u32", "high, type: u32, value: 3");
    stage(SPEC, "a, type: u16}, {name: b, type: u16", "a, type: u32}, {name: b, type: u32");
    Outcome outcome = check("--staged").exits(0);
    assertThat(graded(outcome)).filteredOn(line -> line.endsWith("corrected")).hasSize(3);
    assertThat(outcome.out()).contains("demo.c", "DEMO_A_QUEUE_HIGH is 3");
    Tool.run("diff", repository.folder(), "--staged").exits(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          port, type: u16 | port, type: u32, byte-order: big-endian | net/demo/demo.c | nla_put_be16 | nla_put_be32
          count, type: u32 | count, type: u8 | net/demo/put.c | nla_put_u32 | nla_put_u8
          high, type: u32 | high, type: u32, value: 9 | include/uapi/linux/demo.h | DEMO_A_QUEUE_HIGH | DEMO_A_QUEUE_HIGH = 9
          high, type: u32 | high, type: u32, value: 4 | mm/other.c | pages | folios
          port, type: u16 | port, type: u8 | mm/other.c | pages | folios
          """)
  void changingBothSidesOrMissingTheEvidenceIsABreak(
      String from, String to, String file, String old, String now) {
    stage(SPEC, from, to);
    stage(file, old, now);
    assertThat(check("--staged").exits(1).out())
        .contains("wire/")
        .doesNotContain("compatible/corrected");
  }

  @Test
  void unlinkingASetIsNoCorrection() {
    stage(SPEC, "port, type: u16}", "port, type: u8, name-prefix: elsewhere-}");
    assertThat(check("--staged").exits(1).out()).doesNotContain("compatible/corrected");
  }

  @Test
  void editedGeneratedFileSelectsItsSpec() {
    Path generated = repository.folder().resolve("net/demo/demo_nl.h");
    Tool.run(
            "gen",
            "--spec",
            repository.folder().resolve(SPEC),
            "--mode",
            "kernel",
            "--header",
            "-o",
            generated)
        .exits(0);
    repository.run("git", "add", ".").exits(0);
    repository.commit();
    stage("net/demo/demo_nl.h", "#include", "/* Mine. */\n#include");
    assertThat(graded(check("--staged").exits(1))).containsExactly("error gen/stale");
  }

  @Test
  void aModuleNamesItsFoldersOnce(@TempDir Path folder) {
    repository = Repository.create(folder);
    repository.stage(".nlspec.yaml", "version: 1\ncode-dirs: [src]\n");
    repository.stage(
        "api/demo.yaml",
        Specs.complete("attribute-sets: [{name: demo, attributes: [{name: mtu, type: u32}]}]\n"));
    repository.stage("src/include/linux/demo.h", "enum { DEMO_A_MTU = 1 };\n");
    repository.stage(
        "src/demo.c",
        "int fill(struct sk_buff *skb) { return nla_put_u32(skb, DEMO_A_MTU, 1); }\n");
    repository.commit();
    stage("src/demo.c", "nla_put_u32", "nla_put_u16");
    assertThat(graded(check("--staged").exits(1))).containsExactly("error code/width");
  }
}
