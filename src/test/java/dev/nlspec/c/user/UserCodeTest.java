package dev.nlspec.c.user;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs generated code against a stand-in for libynl that echoes each request. */
class UserCodeTest {
  private static final Path FILES = Path.of("src/test/resources/user").toAbsolutePath();

  @TempDir Path folder;

  private Path spec(String name, String... changes) {
    String text = TestFiles.read(FILES.resolve(name + ".yaml"));
    for (int i = 0; i < changes.length; i += 2) {
      assertThat(text).contains(changes[i]);
      text = text.replace(changes[i], changes[i + 1]);
    }
    return TestFiles.write(folder.resolve("specs/" + name + ".yaml"), text);
  }

  private Outcome generate(Path spec, Object... more) {
    return Tool.run(
        Stream.concat(Stream.of("gen", spec, "--mode", "user", "-o", folder), Stream.of(more))
            .toArray());
  }

  private void writeUapiHeader(Path spec) {
    TestFiles.write(
        folder.resolve("linux/shop.h"),
        Tool.run("gen", spec, "--preview", "--no-schema").exits(0).out());
  }

  private void compile(Object... arguments) {
    Stream<Object> command =
        Stream.of(
            Needs.program("gcc"),
            "-std=gnu11",
            "-Wall",
            "-Wextra",
            "-Wshadow",
            "-Wno-unused-parameter",
            "-Werror",
            "-I.",
            "-I" + FILES);
    Outcome.of(folder, Stream.concat(command, Stream.of(arguments)).toArray()).exits(0);
  }

  /** Returns the requests that a family's test program sends. It must leak nothing. */
  private List<String> run(String family) {
    Needs.that(
        ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN),
        "the expected bytes are little-endian");
    compile(
        "-fsanitize=address", FILES.resolve(family + ".c"), family + "-user.c", "-o", "program");
    return Outcome.of(folder, folder.resolve("program")).exits(0).out().lines().toList();
  }

  private Path depotHeaders() {
    Needs.program("cc");
    TestFiles.write(
        folder.resolve("include/linux/depot.h"), TestFiles.read(FILES.resolve("depot.h")));
    TestFiles.write(folder.resolve("linux/depot.h"), TestFiles.read(FILES.resolve("depot.h")));
    return folder.resolve("include");
  }

  @Test
  void everyFormOfGenericNetlinkSurvivesARoundTrip() {
    Path spec = spec("shop");
    writeUapiHeader(spec);
    assertThat(generate(spec).exits(0).err()).isEmpty();
    assertThat(run("shop"))
        .startsWith(
            "type 20 flags 0: 02010000 06000100 07070000 07000200 65640000 14000c80 04000080"
                + " 0c000180 08000100 6c656700")
        .endsWith("type 20 flags 300: 01010000");
  }

  @Test
  void aClassicFamilyTakesItsNamesAndValuesFromTheRealHeader() {
    assertThat(generate(spec("depot"), "-I", depotHeaders()).exits(0).err())
        .contains("no name for 2 ids");
    assertThat(TestFiles.read(folder.resolve("depot-user.c"))).contains("case DPA_CART_WEIGHT:");
    assertThat(run("depot"))
        .startsWith("type 301 flags 8: 05050000 08000700 09090909", "type 301 flags 300: 00000000");

    // An installed header may be older than the one that was read.
    Path installed = folder.resolve("linux/depot.h");
    TestFiles.write(installed, TestFiles.read(installed).replace("DPA_CART_WEIGHT,", ""));
    compile("-fsyntax-only", "depot-user.c");
  }

  @Test
  void headersWithEveryImpliedNameChangeNothing() {
    Path spec = spec("shop");
    writeUapiHeader(spec);
    String alone =
        Tool.run("--mode", "user", "--source", "--spec", spec, "--user-header", "x.h")
            .exits(0)
            .out();
    assertThat(alone).contains("#include \"shop-user.h\"", "#include \"x.h\"");
    assertThat(
            Tool.run(
                    "gen", spec, "--mode", "user", "--source", "--user-header", "x.h", "-I", folder)
                .exits(0)
                .out())
        .isEqualTo(alone);
  }

  @Test
  void addressFamiliesAreLeftToTheCLibrary() {
    Path spec =
        spec(
            "shop",
            "  - name: spot\n",
            "  - name: spot\n    header: sys.h\n    name-prefix: af-\n",
            "name: load",
            "name: inet");
    writeUapiHeader(spec);
    Path header = folder.resolve("linux/shop.h");
    TestFiles.write(header, TestFiles.read(header).replace("AF_", "ELSE_"));
    TestFiles.write(folder.resolve("sys.h"), "#include <sys/socket.h>\n");
    generate(spec, "-I", folder, "--no-schema").exits(0);
    assertThat(TestFiles.read(folder.resolve("shop-user.c")))
        .contains("case AF_INET:")
        .doesNotContain("#define AF_INET");
    compile("-fsyntax-only", "shop-user.c");
  }

  @Test
  void aSetThatIsNamedLikeTheFamilyAddsNothingToItsPrefix() {
    generate(spec("shop", "item", "shop")).exits(0);
    assertThat(TestFiles.read(folder.resolve("shop-user.c")))
        .contains(" shop_nest =", " shop_part_nest =");
  }

  @Test
  void clashingAndOddNamesCompile() {
    Path spec =
        spec(
            "shop",
            "{name: note, type: string}",
            "{name: note, type: string}\n"
                + "      - {name: 'a\"*/??/', type: u8}\n"
                + "      - {name: _len, type: u8}",
            "{name: name, type: string}",
            "{name: idx, type: string}\n"
                + "      - {name: obj, type: u8}\n"
                + "      - {name: 5g, type: u8}",
            "label",
            "box-note",
            "name: set",
            "name: part-free",
            "name: sold",
            "name: box",
            "name: spot",
            "name: size",
            "attributes: spot",
            "attributes: size");
    writeUapiHeader(spec);
    generate(spec, "--no-schema").exits(0);
    compile("-fsyntax-only", "shop-user.c");
    assertThat(TestFiles.read(folder.resolve("shop-user.h")))
        .contains("struct shop_size_ {", "shop_get_req_set_box_note_2(");
  }

  @Test
  void theProjectsSpecsCompileWithoutTheirHeaders() {
    Needs.program("cc");
    generate(Path.of("specs"), "-I", depotHeaders()).exits(0);
    for (Path spec : SpecPaths.in(Path.of("specs"))) {
      compile("-fsyntax-only", String.valueOf(spec.getFileName()).replace(".yaml", "-user.c"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          shop  | {name: default, type: flag | {name: default, multi-attr: true, type: flag | 17 | a multi-attr of type 'flag'
          shop  | , nested-attributes: lid | `` | 34 | has no 'nested-attributes'
          shop  | struct: size | struct: sise | 18 | no struct is named 'sise'
          shop  | {name: label, | {name: label, value: 1, | 14 | both have the id 1
          shop  | [id, label, parts] | [id, lable] | 57 | 'lable' is not in the operation's attribute set
          shop  | notify: get | notify: set | 58 | 'set' has no reply to share
          shop  | {name: sold, | {name: sold, value: 256, | 59 | needs more than 8 bits
          depot | linux/depot.h | 'a> b' | 5 | cannot be the name of a header
          depot | [kind] | [body] | 16 | does not list 'kind'
          depot | selector: fuel | selector: weight | 17 | a selector must be one string
          depot | selector: fuel | selector: zone | 17 | from a fixed header
          depot | {value: sled} | {value: sled, attribute-set: truck} | 31 | can hold only one
          """)
  void whatCannotBeGeneratedIsAnErrorAtItsPlace(
      String family, String from, String to, int line, String message) {
    assertThat(generate(spec(family, from, to), "--no-schema").exits(1).err())
        .contains("gen/unfit-spec", message, family + ".yaml:" + line + ":");
    assertThat(folder.resolve(family + "-user.h")).doesNotExist();
  }

  @Test
  void nestsThatMultiplyAreRefused() {
    StringBuilder sets = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String nest = ", type: nest, nested-attributes: " + (i == 39 ? "part" : "s" + (i + 1)) + "}";
      sets.append(
          "  - {name: s" + i + ", attributes: [{name: a" + nest + ", {name: b" + nest + "]}\n");
    }
    Path spec =
        spec("shop", "operations:", sets + "operations:", "attributes: lid", "attributes: s0");
    assertThat(generate(spec).exits(1).err()).contains("would have more than 100000 members");
  }

  @Test
  void aFolderIsGeneratedPastABrokenSpec() {
    spec("depot", "[kind]", "[body]");
    Path specs = spec("shop").resolveSibling("");
    assertThat(Tool.run("gen", specs, "--mode", "user").exits(2).err()).contains("needs -o DIR");
    Tool.run("gen", specs, "--mode", "user", "-o", folder.resolve("out")).exits(1);
    assertThat(TestFiles.below(folder.resolve("out")))
        .map(file -> String.valueOf(file.getFileName()))
        .containsExactlyInAnyOrder("shop-user.h", "shop-user.c");
  }

  @Test
  void regenFollowsTheSpecAlsoForFilesOutsideTheTree(@TempDir Path outside) {
    TestFiles.write(folder.resolve("MAINTAINERS"), "");
    Tool.run("gen", spec("shop"), "--mode", "user", "-o", outside).exits(0);
    assertThat(Tool.run("regen", folder, "-p", outside, "--check").exits(0).err())
        .contains("2 current");
    spec("shop", "label", "title");
    Tool.run("regen", folder, "-p", outside, "--check").exits(1);
    assertThat(Tool.run("regen", folder, "-f", "-p", outside).exits(0).err())
        .contains("2 rewritten");
    assertThat(TestFiles.read(outside.resolve("shop-user.h"))).contains("shop_set_req_set_title");
  }

  @Test
  void theCodeOfAnotherGeneratorIsNotCalledStale() {
    spec("shop");
    Path file =
        TestFiles.write(
            folder.resolve("a.h"), "/*\tspecs/shop.yaml */\n/* YNL-GEN user header */\n");
    assertThat(Tool.run("regen", folder, "--check").exits(0).err())
        .contains("another generator wrote it");
    assertThat(
            Tool.run("check", spec("shop"), "--only", "generated", "-I", folder, "--notes")
                .exits(0)
                .out())
        .contains("gen/uncompared");
    Tool.run("regen", folder, "--check", "-f").exits(1);
    Tool.run("regen", folder).exits(0);
    assertThat(TestFiles.read(file)).contains("struct shop_get_req {");
  }

  @Test
  void linkedNamesAreNotLostToARegenWithoutHeaders() {
    TestFiles.write(folder.resolve("MAINTAINERS"), "");
    Path headers = depotHeaders();
    generate(spec("depot"), "-I", headers).exits(0);
    assertThat(Tool.run("regen", folder).exits(2).err())
        .contains("give them with --kernel-tree or -I");
    assertThat(Tool.run("regen", folder, "-I", headers).exits(0).err()).contains("2 current");
    Tool.run("check", spec("depot"), "--only", "generated", "-I", headers, "--code-dir", folder)
        .exits(0);
    assertThat(
            Tool.run(
                    "check",
                    spec("depot", "plate", "tag"),
                    "--only",
                    "generated",
                    "-I",
                    headers,
                    "--code-dir",
                    folder)
                .exits(1)
                .out())
        .contains("gen/stale");
  }
}
