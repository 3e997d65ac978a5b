package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command acts on a misspelt key, or passes over one in silence. */
class OneModelTest {
  private static final String MISSPELT =
      """
      attribute-sets:
        - name: demo
          attributes:
            - {name: slot, type: u32}
            - {name: label, type: string, valu: 7}
      operations:
        list:
          - name: wipe
            doc: Wipes it.
            attribute-set: demo
            flag: [admin-perm]
            do: {request: {attributes: [label]}}
      """;
  private static final String MENDED =
      MISSPELT.replace("valu:", "value:").replace("flag:", "flags:");

  @TempDir Path folder;

  private Path spec(String name, String fragment) {
    return TestFiles.write(folder.resolve(name), Specs.complete(fragment));
  }

  private static Outcome gen(Path spec, Object... more) {
    return Tool.run(
        Stream.concat(
                Stream.of("gen", "--spec", spec, "--mode", "kernel", "--source"), Stream.of(more))
            .toArray());
  }

  private Path stub(String name, String spec) {
    return TestFiles.write(
        folder.resolve(name), "/* a */\n/*\t" + spec + " */\n/* YNL-GEN kernel source */\n");
  }

  @Test
  void genWritesNothingForASpecWithSchemaErrors() {
    Path spec = spec("demo.yaml", MISSPELT);
    Path output = folder.resolve("demo.c");
    assertThat(gen(spec, "-o", output).exits(1).err())
        .contains("'flag' is not a key", "'valu' is not a key");
    assertThat(output).doesNotExist();
    assertThat(gen(spec, "--no-schema").exits(0).out()).doesNotContain("GENL_ADMIN_PERM");
    assertThat(gen(spec("demo.yaml", MENDED)).exits(0).out()).contains("GENL_ADMIN_PERM");
  }

  @Test
  void genRefusesADuplicateKeyEvenWithoutTheSchema() {
    assertThat(gen(spec("demo.yaml", MENDED + "doc: a\ndoc: b\n"), "--no-schema").exits(1).err())
        .contains("yaml/duplicate-key");
  }

  @Test
  void genTakesASchemaFolder() {
    TestFiles.write(folder.resolve("own/genetlink.yaml"), "required: [owner]\n");
    assertThat(gen(spec("demo.yaml", MENDED), "--schema-dir", folder.resolve("own")).exits(1).err())
        .contains("needs 'owner'");
  }

  @Test
  void regenGoesOnPastEveryBadFile() {
    spec("bad.yaml", MISSPELT);
    spec("good.yaml", MENDED);
    Path bad = stub("a.c", "bad.yaml");
    String before = TestFiles.read(bad);
    Path good = stub("z.c", "good.yaml");
    assertThat(Tool.run("regen", folder).exits(1).err())
        .contains("'flag' is not a key", "left a.c");
    assertThat(bad).hasContent(before);
    assertThat(TestFiles.read(good)).contains("GENL_ADMIN_PERM");

    stub("b.c", "gone.yaml");
    TestFiles.write(folder.resolve("c.c"), "\n/* YNL-GEN kernel oops */\n");
    stub("z.c", "good.yaml");
    assertThat(Tool.run("regen", folder).exits(2).err())
        .contains("'gone.yaml', which does not exist", "c.c: the YNL-GEN line", "rewrote z.c");
  }

  @Test
  void showCallAndBuildReportTheKeyAndAgreeOnTheId() {
    Path spec = spec("demo.yaml", MISSPELT);
    Outcome shown = Tool.run("show", spec, "--format", "tsv");
    assertThat(shown.out()).contains("label\t2");
    assertThat(shown.err()).contains("'valu' is not a key");
    assertThat(Tool.run("call", "--spec", spec, "--list-ops").err())
        .contains("'valu' is not a key");
    assertThat(Tool.run("build", spec, "-o", folder.resolve("site")).out())
        .contains("'valu' is not a key");
    assertThat(TestFiles.below(folder.resolve("site")))
        .filteredOn(file -> file.toString().endsWith(".h"))
        .singleElement()
        .satisfies(file -> assertThat(TestFiles.read(file)).contains("DEMO_A_LABEL,"));
  }

  @Test
  void privateKeysCanBeDeclared() {
    Path spec =
        spec("demo.yaml", MENDED.replace("type: u32", "type: u32, x-unit: ms") + "owner: us\n");
    Tool.run("lint", spec).exits(1);
    TestFiles.write(folder.resolve(".nlspec.yaml"), "extra-keys: [owner, x-*]\n");
    Tool.run("lint", spec).exits(0);
    assertThat(gen(spec).exits(0).err()).isEmpty();
    gen(spec("demo.yaml", MISSPELT)).exits(1);
  }
}
