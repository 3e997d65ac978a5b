package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code check} command, on a small tree. */
class CheckTest {
  private static final String SPEC =
      """
      protocol: genetlink-legacy
      uapi-header: linux/demo.h
      definitions:
        - {name: pair, type: struct, members: [{name: a, type: u16}, {name: b, type: u32}]}
        - {name: spare, type: enum, entries: [one]}
      attribute-sets:
        - name: demo
          attributes:
            - {name: pair, type: binary, struct: pair}
            - {name: mtu, type: u32}
      operations:
        list:
          - {name: get, doc: Get., attribute-set: demo, do: {request: {attributes: [pair, mtu]}}}
      """;
  private static final String HEADER =
      """
      struct pair { unsigned short a; unsigned int b; };
      enum { DEMO_SPARE_ONE };
      enum { DEMO_A_UNSPEC, DEMO_A_PAIR, DEMO_A_MTU };
      enum { DEMO_CMD_UNSPEC, DEMO_CMD_GET };
      """;

  @TempDir Path tree;
  private Path spec;

  @BeforeEach
  void makeTree() {
    Needs.program("cc");
    TestFiles.write(tree.resolve("MAINTAINERS"), "");
    TestFiles.write(
        tree.resolve("include/uapi/linux/demo.h"),
        HEADER + "#define DEMO_GENL_NAME \"demo\"\n#define DEMO_GENL_VERSION 1\n");
    write(SPEC);
  }

  private void write(String fragment) {
    spec = TestFiles.write(tree.resolve("specs/demo.yaml"), Specs.complete(fragment));
    TestFiles.write(tree.resolve("specs/.nlspec.yaml"), "rules: {style/*: off}\n");
  }

  private Outcome check(Object... options) {
    return Tool.run(Stream.concat(Stream.of("check", spec), Stream.of(options)).toArray());
  }

  @Test
  void aFaultThatTwoChecksSeeIsOneFinding() {
    Outcome outcome = check("--format", "json").exits(1);
    assertThat(outcome.rulesAndPaths())
        .containsExactly("header/layout definitions/pair/b", "unused/definition definitions/spare");
    assertThat(outcome.findings().get(0).at("/related/0/message").asText())
        .startsWith("warning[struct/padding]: ");
  }

  @Test
  void theSummaryCountsNotesAndSaysWhatWasSkipped() {
    Outcome outcome = check();
    assertThat(outcome.out()).doesNotContain("unused/definition");
    assertThat(outcome.err())
        .contains(
            "1 spec: 1 error, 1 note (--notes lists them)",
            "header: verified 2 of 2 attributes (100%)",
            "diff: skipped, since no revision",
            "kernel: skipped, since no kernel");
    assertThat(check("--notes").out()).contains("unused/definition");
  }

  @Test
  void aCheckThatIsNamedAndCannotRunExitsTwo() {
    assertThat(check("--only", "lint,kernel").exits(2).err())
        .contains("the kernel check cannot run", "--snapshot");
    assertThat(check("--only", "diff").exits(2).err()).contains("--against");
    assertThat(check("--skip", "header").exits(0).err()).doesNotContain("header:");
    check("--only", "lint", "--skip", "lint").exits(2);
  }

  @Test
  void aBaselineServesTheSingleCommandsToo() {
    Path baseline = tree.resolve("baseline.json");
    check("--write-baseline", baseline).exits(0);
    for (String command : List.of("check", "lint", "check-header")) {
      Tool.run(command, spec, "--baseline", baseline, "--fail-on", "note").exits(0);
    }
    check("--only", "lint", "--write-baseline", baseline);
    check("--baseline", baseline).exits(0);
  }

  @Test
  void anIdleWildcardSuppressionIsReportedOnlyWhenAllChecksRan() {
    write(
        SPEC.replace(
            "type: u32}\noperations", "type: u32} # nlspec: ignore * -- why not\noperations"));
    assertThat(check().out()).contains("suppress/unused");
    assertThat(check("--skip", "header").out()).doesNotContain("suppress/unused");
    assertThat(Tool.run("lint", spec).out()).doesNotContain("suppress/unused");
    write(
        SPEC.replace(
            "type: u32}\noperations",
            "type: u32, value: 9} # nlspec: ignore * -- used\noperations"));
    assertThat(check().out()).doesNotContain("suppress/unused", "header/value");
  }

  @Test
  void aMisspeltKeyIsNotBlamedOnTheHeader() {
    TestFiles.write(tree.resolve("include/uapi/linux/demo.h"), HEADER.replace("_MTU", "_MTU = 7"));
    write(SPEC.replace("name: mtu,", "name: mtu, valu: 7,"));
    Outcome outcome = check().exits(1);
    assertThat(outcome.out()).contains("schema/unknown-key").doesNotContain("header/value");
    assertThat(outcome.err()).contains("header: skipped, since the spec has YAML or schema errors");
  }

  @Test
  void aStaleGeneratedFileIsAFindingUntilItIsRegenerated() {
    Path file = tree.resolve("demo-gen.c");
    Tool.run("gen", "--spec", spec, "--mode", "kernel", "--source", "-o", file).exits(0);
    assertThat(check("--only", "generated").exits(0).err()).contains("verified 1 of 1 file");
    write(SPEC.replace("name: mtu, type: u32", "name: mtu, type: u16"));
    assertThat(check("--only", "generated").exits(1).out())
        .contains(
            "gen/stale",
            "demo-gen.c:",
            "NLA_U32",
            "the spec gives '[DEMO_A_MTU] = { .type = NLA_U16, },'");
    Tool.run("regen", tree).exits(0);
    check("--only", "generated").exits(0);
  }

  @Test
  void aFileOfAnotherGeneratorIsStaleOnlyIfItsNamesDiffer() {
    String text = Tool.run("gen", "--spec", spec, "--mode", "kernel", "--source").out();
    String older =
        text.replaceFirst("/\\* To regenerate.*\n", "").replace("NLA_BINARY", "NLA_UNSPEC");
    TestFiles.write(tree.resolve("demo-gen.c"), older);
    assertThat(check("--only", "generated", "--notes").exits(0).out()).contains("gen/uncompared");
    TestFiles.write(tree.resolve("demo-gen.c"), older.replace("DEMO_A_PAIR", "DEMO_A_OLD"));
    assertThat(check("--only", "generated").exits(1).out()).contains("gen/stale");
  }

  @Test
  void aModuleNamesItsHeaderFoldersOnce(@TempDir Path module) {
    spec = TestFiles.write(module.resolve("specs/demo.yaml"), Specs.complete(SPEC));
    TestFiles.write(module.resolve("api/linux/demo.h"), HEADER);
    assertThat(check().exits(0).err())
        .contains("header: skipped, since no kernel tree or header folder");
    TestFiles.write(module.resolve(".nlspec.yaml"), "include-dirs: [api]\n");
    assertThat(check().exits(1).out()).contains("header/layout");
    Tool.run("check-header", spec).exits(1);
  }
}
