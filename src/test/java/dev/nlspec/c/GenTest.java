package dev.nlspec.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenTest {
  private static final String AWKWARD =
      """
      name: 9 odd
      protocol: netlink-raw
      protonum: 0
      definitions:
        - {name: text, type: const, value: "a\\"b\\\\\\n??/ */"}
        - {name: huge, type: const, value: 0xffffffffffffffffff}
        - {name: empty, type: enum, entries: []}
        - {name: port, type: enum, doc: "ends */ here /* ??/", entries: [{name: mode-a, doc: "*/ x"}, 2.5g, max], render-max: true}
        - {name: port-mode, type: enum, enum-name: outer, entries: [{name: a, value: 0x7fffffff}, b], render-max: true}
        - {name: bits, type: flags, entries: [{name: top, value: 63}, over], render-max: true}
        - {name: outer, type: struct, members: [{name: default, type: u8}, {name: in, type: binary, struct: int}, {name: in, type: u16}]}
        - {name: int, type: struct, members: [{name: 4x, type: string, len: 3}]}
      attribute-sets:
        - {name: a, name-prefix: x-, attributes: [{name: one, type: u8}, {name: max, type: u8}]}
        - {name: b, name-prefix: x-, attributes: [{name: one, type: u8}, {name: two, type: u8}]}
      operations: {async-prefix: n-, list: []}
      """;

  @TempDir Path folder;

  /** Lays the corpus out as a kernel tree with every generated file, and returns their rows. */
  private List<String[]> generateTree() {
    Path specs = TestFiles.copy(Needs.corpus("7.3"), folder.resolve("Documentation/netlink/specs"));
    TestFiles.write(folder.resolve("MAINTAINERS"), "");
    List<String[]> rows = Needs.expected("generated-7.3.tsv", true);
    for (String[] row : rows) {
      Path file = TestFiles.write(folder.resolve(row[0]), "");
      Stream<Object> words =
          Stream.of(
              "gen", "--spec", specs.resolve(row[1]), "--mode", row[2], "--" + row[3], "-o", file);
      Tool.run(
              Stream.concat(words, Stream.of(row[4].split(" ")).filter(word -> !word.isEmpty()))
                  .toArray())
          .exits(0);
    }
    return rows;
  }

  @Test
  void everyGeneratedFileOfTheKernelComesOutToTheByte() throws Exception {
    List<String[]> rows = generateTree();
    assertThat(rows).hasSize(52);
    for (String[] row : rows) {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(row[0])));
      assertThat(HexFormat.of().formatHex(digest)).as(row[0]).isEqualTo(row[5]);
    }
  }

  @Test
  void regenRewritesOnlyWhatIsStale() throws IOException {
    generateTree();
    TestFiles.write(folder.resolve("lib/user.c"), "/*\tgone.yaml */\n/* YNL-GEN rust source */\n");
    assertThat(Tool.run("regen", folder, "--check").exits(0).err())
        .contains("skipped lib/user.c", "52 current");
    Path spec = folder.resolve("Documentation/netlink/specs/wireguard.yaml");
    TestFiles.write(spec, TestFiles.read(spec).replace("uns-admin-perm", "admin-perm"));
    Path untouched =
        Files.setLastModifiedTime(
            folder.resolve("include/uapi/linux/wireguard.h"), FileTime.fromMillis(0));
    assertThat(Tool.run("regen", folder, "--check").exits(1).out())
        .contains("+\t\t.flags\t\t= GENL_ADMIN_PERM", "wg_");
    assertThat(Tool.run("regen", folder).exits(0).err()).contains("51 current, 1 rewritten");
    Tool.run("regen", folder, "--check").exits(0);
    assertThat(Files.getLastModifiedTime(untouched).toMillis()).isZero();
  }

  private void assertCompilesWithTheModelsValues(Path spec, String... options) {
    String header =
        Tool.run(
                Stream.concat(
                        Stream.of("gen", "--spec", spec, "--mode", "uapi", "--header"),
                        Stream.of(options))
                    .toArray())
            .exits(0)
            .out();
    StringBuilder probe = new StringBuilder(header);
    for (Symbol symbol : Symbols.of(Spec.load(spec).family())) {
      Element owner = symbol.owner() == null ? symbol.element() : symbol.owner();
      boolean elsewhere =
          owner instanceof Definition definition
              && (definition.header() != null || !definition.scope().equals("uapi"));
      if (!symbol.isString() && symbol.element() != null && !elsewhere) {
        probe.append("_Static_assert(" + symbol.name() + " == " + symbol.value() + ", \"\");\n");
      }
    }
    compile(probe.toString());
  }

  private void compile(String source) {
    Outcome.of(
            folder,
            Needs.program("gcc"),
            "-Wall",
            "-Werror",
            "-fsyntax-only",
            TestFiles.write(folder.resolve("probe.c"), source))
        .exits(0);
  }

  @Test
  void everyHeaderAndPreviewCompilesWithTheModelsValues() {
    for (Path spec : SpecPaths.expand(List.of(Needs.corpus("7.3"), Path.of("specs")))) {
      assertCompilesWithTheModelsValues(spec);
      assertCompilesWithTheModelsValues(spec, "--preview");
    }
  }

  @Test
  void namesThatCCannotTakeAreRenamedAndMarked() {
    Path spec = TestFiles.write(folder.resolve("odd.yaml"), Specs.complete(AWKWARD));
    String header =
        Tool.run("gen", "--spec", spec, "--mode", "uapi", "--header", "--preview").exits(0).out();
    assertThat(header)
        .contains(
            "X_MAX_2 = (__X_MAX - 1)\t/* renamed: X_MAX is taken */",
            "/* X_ONE is defined above, also as 1 */",
            "default_;");
    compile(
        header
            + "_Static_assert(X_TWO == 2 && X_MAX == 2 && _9_ODD_PORT_2_5G == 1 &&"
            + " _9_ODD_PORT_MODE_B == 0x80000000, \"\");\n");
  }

  @Test
  void tablesAreRightWhereTheKernelsGeneratorIsNot() {
    Path spec =
        TestFiles.write(
            folder.resolve("demo.yaml"),
            Specs.complete(
                """
                protocol: genetlink-c
                definitions:
                  - {name: bits, type: flags, entries: [a, {name: b, value: 4}]}
                  - {name: size, type: const, name-prefix: d-, value: 16}
                attribute-sets:
                  - name: demo
                    attributes:
                      - {name: big, type: u32, checks: {min: 40000}}
                      - {name: wide, type: s64, checks: {max: 40000}}
                      - {name: bits, type: u32, checks: {flags-mask: bits}}
                      - {name: key, type: binary, checks: {min-len: 4, max-len: size - 1}}
                operations:
                  list:
                    - {name: set, doc: d, attribute-set: demo, do: {request: {attributes: [big, wide, bits, key]}}, dump: {request: {}}}
                """));
    assertThat(Tool.run("gen", "--spec", spec, "--mode", "kernel", "--source").exits(0).out())
        .contains(
            "/*\tdemo.yaml */",
            "\t.min\t= 40000ULL,\n\t.max\t= U32_MAX,",
            ".min\t= S64_MIN",
            "NLA_POLICY_FULL_RANGE_SIGNED(NLA_S64, &demo_a_wide_range)",
            "NLA_POLICY_MASK(NLA_U32, 0x11)",
            "NLA_POLICY_RANGE(NLA_BINARY, 4, D_SIZE - 1)")
        .doesNotContain("dump_nl_policy");
  }

  @Test
  void argumentsAreRecordedAndHonouredOutsideAKernelTree() {
    Path spec =
        TestFiles.write(
            folder.resolve("demo.yaml"),
            Specs.complete(
                """
                protocol: genetlink-legacy
                attribute-sets: [{name: a, attributes: []}]
                operations:
                  enum-model: directional
                  list: [{name: old-get, doc: d, attribute-set: a, do: {}}, {name: get, doc: d, attribute-set: a, dump: {}}]
                """));
    Path file = folder.resolve("demo.h");
    Tool.run(
            "gen",
            "--spec",
            spec,
            "--mode",
            "uapi",
            "--header",
            "--exclude-op",
            "old.*",
            "--user-header",
            "a.h",
            "b.h",
            "-o",
            file)
        .exits(0);
    assertThat(TestFiles.read(file))
        .contains(
            "/* YNL-ARG --user-header a.h --user-header b.h --exclude-op old.* */",
            "DEMO_CMD_GET = 2,")
        .doesNotContain("OLD_GET");
    assertThat(Tool.run("regen", folder, "--check").exits(0).err()).contains("1 current");
  }

  @Test
  void whatCannotBeGeneratedIsRefusedAndNothingIsWritten() {
    Path spec =
        TestFiles.write(
            folder.resolve("demo.yaml"),
            Specs.complete(
                "attribute-sets: [{name: a, attributes: [{name: b, type: nest, nested-attributes:"
                    + " c}]}]\n"));
    Path file = TestFiles.write(folder.resolve("demo.c"), "old");
    assertThat(
            Tool.run("gen", "--spec", spec, "--mode", "kernel", "--source", "-o", file)
                .exits(1)
                .err())
        .contains("no attribute set is named 'c'");

    assertThat(file).hasContent("old");
  }
}
