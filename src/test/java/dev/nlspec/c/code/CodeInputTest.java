package dev.nlspec.c.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks where the code is found, what becomes of files that cannot be read, and how the evidence
 * is shown.
 */
class CodeInputTest {
  private static final String SPEC = DemoTree.specWith("type: u16");

  @TempDir Path root;
  private DemoTree tree;

  @BeforeEach
  void plant() {
    tree = new DemoTree(root);
    tree.code(
        "nla_put_u32(skb, DEMO_A_X, v);\n"
            + "if (tb[DEMO_A_Y]) on();\n"
            + "[DEMO_A_X] = { .type = NLA_U32 }");
  }

  @ParameterizedTest
  @CsvSource({
    "demo.h, --include, ''",
    "demo.h, '', 'uapi-header: demo.h'",
    "include/uapi/linux/demo.h, '', ''",
    "linux/demo.h, '', ''"
  })
  void aModuleHasItsHeaderBesideItsCode(
      String header, String option, String key, @TempDir Path module) {
    TestFiles.write(module.resolve("src").resolve(header), DemoTree.HEADER);
    TestFiles.write(
        module.resolve("src/put.c"), "int put(int id) { return nla_put_u32(skb, id, 0); }\n");
    TestFiles.write(module.resolve("src/main.c"), "void f(void) { put(DEMO_A_X); }\n");
    Path spec = TestFiles.write(module.resolve("demo.yaml"), Specs.complete(SPEC + key + "\n"));
    for (String command : List.of("check-code", "check")) {
      List<Object> words =
          new ArrayList<>(
              List.of(command, spec, "--code-dir", module.resolve("src"), "--format", "gcc"));
      words.addAll(option.isEmpty() ? List.of() : List.of(option, header));
      assertThat(Tool.run(words.toArray()).exits(1).out()).contains("[code/width]");
    }
  }

  @Test
  void withoutCodeNothingPassesAsChecked(@TempDir Path elsewhere) {
    Path spec = TestFiles.write(elsewhere.resolve("demo.yaml"), Specs.complete(SPEC));
    assertThat(Tool.run("check-code", spec).exits(2).err()).contains("--code-dir");
    assertThat(Tool.run("show", "--evidence", spec).exits(2).err()).contains("--code-dir");
    assertThat(Tool.run("check-code", spec, "--code-dir", elsewhere.resolve("gone")).exits(2).err())
        .contains("gone");
  }

  @Test
  void anUnreadableFileIsPassedOver() {
    Path file = tree.write("net/bad.c", "");
    Assumptions.assumeTrue(
        file.toFile().setReadable(false, false) && !Files.isReadable(file),
        "root reads every file");
    assertOneNote("bad.c cannot be read");
  }

  @Test
  void aHugeFileIsPassedOver() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(root.resolve("net/bad.c").toFile(), "rw")) {
      file.setLength(17 << 20);
    }
    assertOneNote("bad.c is larger than the limit of 16 MiB");
  }

  @Test
  void aBinaryFileIsPassedOver() {
    tree.write("net/bad.c", "\0void f(void) { nla_put_u8(skb, DEMO_A_X, v); }");
    assertOneNote("bad.c is not text");
  }

  @Test
  void anUnbalancedFileIsPassedOver() {
    tree.write(
        "net/bad.c",
        "\nvoid f(void) { nla_put_u8(skb, DEMO_A_X, v);\nnla_put_u8(skb, DEMO_A_Y, v);");
    tree.write("net/unrelated.c", "void f(void) { nla_put_u8(skb, OTHER, v);");
    assertOneNote("bad.c has an unbalanced bracket on line 2");
  }

  @Test
  void aPipeIsPassedOver() {
    Outcome.of(root, Needs.program("mkfifo"), "net/bad.c").exits(0);
    assertOneNote("bad.c is not a regular file");
  }

  @ParameterizedTest
  @CsvSource({
    "bad.c, bad.c, is a loop of symbolic links",
    "up, .., is a loop of symbolic links",
    "bad.c, gone.c, is a symbolic link to nothing"
  })
  void aBrokenLinkIsPassedOver(String name, String target, String cause) throws IOException {
    Files.createSymbolicLink(root.resolve("net").resolve(name), Path.of(target));
    assertOneNote(name + " " + cause);
  }

  private void assertOneNote(String words) {
    List<JsonNode> findings = tree.check(SPEC).findings();
    assertThat(findings)
        .extracting(
            finding -> finding.path("rule").asText() + " " + finding.path("severity").asText())
        .containsExactlyInAnyOrder("code/unread note", "code/width error");
    assertThat(findings)
        .anyMatch(
            finding ->
                finding.path("message").asText().endsWith(words + ", so it was passed over"));
  }

  @Test
  void evidenceAsText() {
    assertThat(evidence("text").out().replace(root + "/", ""))
        .startsWith(
            """
            demo

            attribute set demo
              x (u16, DEMO_A_X in include/uapi/linux/demo.h:1)
                net/demo.c:2: sent as a u32 by nla_put_u32()
                net/demo.c:6: accepted as a u32 by policy
              y (u32, DEMO_A_Y in include/uapi/linux/demo.h:1): not verified, since these uses leave its type open
                net/demo.c:3: read

            attribute set limits
              low (u32, DEMO_A_LIMITS_LOW in include/uapi/linux/demo.h:2): not verified, since no use was found in the code
            """);
  }

  @Test
  void evidenceAsTable() {
    assertThat(evidence("tsv").out().replace(root + "/", "").replace('\t', '|'))
        .isEqualTo(
            """
            demo.yaml|demo|x|DEMO_A_X|sent|a u32|net/demo.c:2
            demo.yaml|demo|x|DEMO_A_X|accepted|a u32|net/demo.c:6
            demo.yaml|demo|y|DEMO_A_Y|read|present or absent|net/demo.c:3
            """);
  }

  @Test
  void evidenceAsJson() {
    List<JsonNode> all = evidence("json").json().findValues("evidence");
    assertThat(all)
        .extracting(one -> one.path("verified").asBoolean())
        .containsExactly(true, false, false, false);
    assertThat(all.get(0).path("symbol").asText()).isEqualTo("DEMO_A_X");
    assertThat(all.get(0).at("/facts/0").toString().replace(root + "/", "").replace('"', '\''))
        .isEqualTo("{'role':'sent','payload':'a u32','in':'fill','file':'net/demo.c','line':2}");
  }

  private Outcome evidence(String format) {
    return Tool.run("show", "--evidence", "--format", format, tree.spec(SPEC)).exits(0);
  }
}
