package dev.nlspec.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernel tables and banners for cases that no spec of the kernel has. */
class PolicyEdgeTest {
  private static final String SPEC =
      """
      definitions:
        - {name: holes, type: enum, entries: [a, {name: b, value: 5}]}
        - {name: bits, type: flags, entries: [c, {name: d, value: 5}]}
        - {name: signs, type: enum, entries: [{name: e, value: -1}, f]}
      attribute-sets:
        - {name: s, attributes: [{name: x, type: ATTRIBUTE}]}
      operations:
        list: [{name: set, doc: d, attribute-set: s, do: {request: {attributes: [x]}}}]
      """;

  @TempDir Path folder;

  private Path spec(String attribute) {
    return TestFiles.write(
        folder.resolve("demo.yaml"), Specs.complete(SPEC.replace("ATTRIBUTE", attribute)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u16, enum: holes, byte-order: big-endian | switch (be16_to_cpu(nla_get_be16(attr))) | 2
          u32, enum: signs                         | case DEMO_SIGNS_E:                       | 2
          u32, enum: bits                          | NLA_POLICY_MASK(NLA_U32, 0x21)           | 0
          u32, enum: holes, checks: {max: 5}       | NLA_POLICY_MAX(NLA_U32, 5)               | 0
          """)
  void aValidatorIsWrittenOnlyIfItIsUsed(String attribute, String expected, int mentions) {
    String code =
        Tool.run("gen", "--spec", spec(attribute), "--mode", "kernel", "--source").exits(0).out();
    assertThat(code).contains(expected);
    assertThat(code.lines().filter(line -> line.contains("_validate"))).hasSize(mentions);
  }

  @ParameterizedTest
  @ValueSource(strings = {"get |set", "x.*/"})
  void anArgumentThatRegenWouldMisreadIsRefused(String pattern) {
    assertThat(
            Tool.run(
                    "gen",
                    "--spec",
                    spec("u32"),
                    "--mode",
                    "uapi",
                    "--header",
                    "--exclude-op",
                    pattern)
                .exits(2)
                .err())
        .contains("cannot be recorded");
  }

  @Test
  void aCommentAboutTheBannerIsNoBanner() {
    TestFiles.write(folder.resolve("notes.c"), "\n/* YNL-GEN is the marker */\n");
    assertThat(Tool.run("regen", folder, "--check").exits(0).err()).startsWith("0 generated files");
  }
}
