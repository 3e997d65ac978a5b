package dev.nlspec.kernel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each rule of the kernel check against a small snapshot, which also pins version 1 of that format.
 */
class GradingTest {
  private static final String KERNEL =
      """
      {"version": 1, "release": "9.9", "config": {"complete": true, "options": {"ON": "y"}}, "families": {"demo": {
        "version": 1, "headerSize": 0, "maxAttribute": 0, "groups": [],
        "operations": {"1": {"flags": ["do", "has-policy"], "doPolicy": 0}, "3": {"flags": ["do"]}},
        "policies": {"0": {"1": ENTRY, "3": {"type": "flag"}}}}}}
      """;
  private static final String SPEC =
      """
      protocol: genetlink-c
      definitions: [{name: bits, type: flags, entries: [a, b, c]}]
      attribute-sets:
        - {name: s, attributes: [{name: x, type: ATTRIBUTE}, {name: gap, type: u32}, {name: z, type: flag}]}
      operations:
        list:
          - {name: set, doc: d, attribute-set: s, do: {request: {attributes: [x, z]}}}
          - {name: hole, doc: d}
          - {name: last, doc: d, attribute-set: s, do: {}}
      """;

  @TempDir Path folder;

  private String grades(String spec, String kernel, Object... options) {
    Stream<Object> words =
        Stream.of(
            "check-kernel",
            TestFiles.write(folder.resolve("demo.yaml"), Specs.complete(spec)),
            "--format",
            "json",
            "--snapshot",
            TestFiles.write(folder.resolve("k.json"), kernel));
    return Tool.run(Stream.concat(words, Stream.of(options)).toArray()).findings().stream()
        .map(
            f ->
                f.path("severity").asText()
                    + " "
                    + f.path("rule").asText().replace("kernel/", "")
                    + " "
                    + f.path("line").asInt())
        .collect(joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u32                                     | "u32", "min": 0, "max": 4294967295  | ''
          u16                                     | "u32"                               | error type 5
          u32                                     | "s32"                               | warning type 5
          u64                                     | "uint"                              | ''
          uint                                    | "u64"                               | error type 5
          u32                                     | "unknown-40"                        | ''
          binary                                  | "nest"                              | warning type 5
          u32, checks: {max: 9}                   | "u32", "min": 0, "max": 8           | error range 5
          u32, checks: {max: 7}                   | "u32", "min": 0, "max": 8           | warning range 5
          u32                                     | "u32", "min": 1, "max": 8           | warning range 5
          u8, checks: {max: 7}                    | "u8", "min": 0, "max": 255          | note unverified 5
          u32, checks: {max: 7}                   | "u32"                               | ''
          u32, enum: bits                         | "u32", "mask": 7                    | ''
          u32, enum: bits                         | "u32", "mask": 5                    | error mask 5
          u32, enum: bits                         | "u32", "mask": 3                    | note mask 5
          u32, enum: bits                         | "u32", "mask": 15                   | warning mask 5
          string, checks: {max-len: 16}           | "nul-string", "maxLength": 15       | error length 5
          string, checks: {unterminated-ok: true} | "nul-string"                        | error type 5
          binary, checks: {min-len: 4}            | "binary"                            | ''
          """)
  void anAttributeIsGradedByConsequence(String attribute, String entry, String expected) {
    assertThat(
            grades(
                SPEC.replace("ATTRIBUTE", attribute),
                KERNEL.replace("ENTRY", "{\"type\": " + entry + "}")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [x, z]                | [x, gap, z]                              | error refused-attribute 8
          do: {request: {attributes: [x, z] | dont-validate: [strict], do: {request: {attributes: [x, gap, z] | note unverified 8
          [x, z]                | [x]                                      | warning omitted-attribute 5
          name: set,            | name: set, flags: [admin-perm],          | warning permission 8
          name: set,            | name: set, dump: {},                     | error mode 8
          name: set,            | name: set, config-cond: gone,            | warning config 8
          name: hole,           | name: hole, do: {},                      | warning operation 9
          name: hole,           | name: hole, do: {}, config-cond: "on",   | error config 9
          name: hole,           | name: hole, do: {}, config-cond: gone,   | note config 9
          name: last,           | name: last, value: 4,                    | warning operation 6, note operation 10
          protocol: genetlink-c | version: 2                               | warning version 2
          protocol: genetlink-c | mcast-groups: {list: [{name: g}]}        | note group 2
          protocol: genetlink-c | name: other                              | note absent-family 2
          """)
  void aFamilyIsGradedByConsequence(String before, String after, String expected) {
    assertThat(
            grades(
                SPEC.replace("ATTRIBUTE", "u32").replace(before, after),
                KERNEL.replace("ENTRY", "{\"type\": \"u32\"}")))
        .isEqualTo(expected);
  }

  @Test
  void aMissingFixedHeaderAndARequiredFamilyAreErrors() {
    String spec = SPEC.replace("ATTRIBUTE", "u32");
    String kernel = KERNEL.replace("ENTRY", "{\"type\": \"u32\"}");
    assertThat(grades(spec, kernel.replace("\"headerSize\": 0", "\"headerSize\": 4")))
        .isEqualTo("error header-size 6");
    assertThat(grades(spec, kernel.replace("demo", "other"), "--require", "demo"))
        .startsWith("error absent-family");
  }

  @Test
  void nestsThatBranchAndRecurAreWalkedOnce() {
    String nest = "{\"type\": \"nest\", \"policy\": 0}";
    String kernel =
        KERNEL
            .replace("ENTRY", nest + ", \"2\": " + nest)
            .replace("\"flag\"}", "\"u32\"}")
            .replace(", \"3\": {\"flags\": [\"do\"]}", "");
    assertThat(grades(Specs.branching(200), kernel)).isEmpty();
  }
}
