package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Source;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files {@code check --correct} touches, and how it shows its edits. */
class CorrectCommandTest {
  private static final String RIGHT =
      Specs.complete(
          """
          attribute-sets:
            - name: demo
              attributes:
                - {name: x, type: u16}
          operations:
            list:
              - {name: set, doc: Set., attribute-set: demo, do: {request: {attributes: [x]}}}
          """);
  private static final String WRONG = RIGHT.replace("u16", "u32");

  @TempDir Path folder;
  private SmallTree tree;

  @BeforeEach
  void writeTree() {
    tree =
        new SmallTree(
            folder,
            "enum { DEMO_A_X = 1 }; enum { DEMO_CMD_SET = 1 };\n",
            "void fill(struct sk_buff *skb) { nla_put_u16(skb, DEMO_A_X, 1); }\n");
    tree.write(SmallTree.SPEC, WRONG);
  }

  private Path generate() {
    return tree.write(
        "net/demo-gen.c",
        Tool.run("gen", "--mode", "kernel", "--source", tree.spec).exits(0).out());
  }

  private List<String> allFiles() {
    return TestFiles.below(folder).stream()
        .map(file -> file + "\n" + TestFiles.read(file))
        .toList();
  }

  @Test
  void generatedFilesFollow() {
    Path generated = generate();
    assertThat(TestFiles.read(generated)).contains("NLA_U32");
    tree.check("--correct").exits(0);
    assertThat(tree.text()).isEqualTo(RIGHT);
    assertThat(TestFiles.read(generated)).contains("NLA_U16").doesNotContain("NLA_U32");
    List<String> corrected = allFiles();
    tree.check("--correct", "--only", "generated,code").exits(0);
    assertThat(allFiles()).isEqualTo(corrected);
  }

  @Test
  void aFileOfAnotherReleaseGetsOnlyTheChange() {
    String older =
        "/* An older banner. */\n"
            + TestFiles.read(generate()).replace("\n#include", "\n/* old */\n#include");
    Path file = tree.write("net/demo-gen.c", older);
    tree.check("--correct", "--skip", "generated").exits(0);
    assertThat(TestFiles.read(file)).isEqualTo(older.replace("NLA_U32", "NLA_U16"));
  }

  @Test
  void noFileChangesIfOneCannotFollow() {
    tree.write(
        "net/other-gen.c",
        "/* An older banner. */\n"
            + TestFiles.read(generate()).replace("NLA_U32", "NLA_U32 /* old */"));
    List<String> before = allFiles();
    assertThat(tree.check("--correct").exits(1).err())
        .contains("net/other-gen.c is from another release");
    assertThat(allFiles()).isEqualTo(before);
  }

  @Test
  void aPreviewWritesNothingAndApplies() {
    Needs.program("git");
    generate();
    List<String> before = allFiles();
    String patch = tree.check("--correct", "--diff").out();
    assertThat(allFiles()).isEqualTo(before);
    Outcome.of(
            folder,
            "git",
            "apply",
            "-p" + (folder.getNameCount() + 1),
            tree.write("preview", patch))
        .exits(0);
    assertThat(tree.text()).isEqualTo(RIGHT);
    tree.check().exits(0);
  }

  @Test
  void jsonAndSarifOfferTheSameEdit() {
    JsonNode fix = tree.check("--format", "json").json().findValue("fix");
    JsonNode replacement = tree.check("--format", "sarif").json().findValue("replacements").get(0);
    JsonNode region = replacement.get("deletedRegion");
    assertThat(
            replaced(
                fix.findValue("line"),
                fix.findValue("column"),
                fix.findValue("endColumn"),
                fix.get("replacement")))
        .isEqualTo(RIGHT);
    assertThat(
            replaced(
                region.get("startLine"),
                region.get("startColumn"),
                region.get("endColumn"),
                replacement.findValue("text")))
        .isEqualTo(RIGHT);
  }

  private static String replaced(JsonNode line, JsonNode from, JsonNode to, JsonNode text) {
    int start = new Source("demo.yaml", WRONG).startOfLine(line.asInt()) - 1;
    return new StringBuilder(WRONG)
        .replace(start + from.asInt(), start + to.asInt(), text.asText())
        .toString();
  }

  @Test
  void fixChangesNoMeaningButGoesWithCorrect() {
    String repeated = WRONG.replace("[x]", "[x, x]");
    tree.write(SmallTree.SPEC, repeated);
    tree.check("--fix").exits(1);
    assertThat(tree.text()).isEqualTo(WRONG);
    tree.write(SmallTree.SPEC, repeated);
    tree.check("--fix", "--correct").exits(0);
    assertThat(tree.text()).isEqualTo(RIGHT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rule code/width | needs that option
          --correct --rule code/widht | did you mean 'code/width'?
          --correct --rule code/inconsistent | is no rule that can be corrected
          --patches out --diff | exclude each other
          --patches out --fix | exclude each other
          --correct --staged | --staged
          --correct --only generated | --correct needs
          --correct --skip code --rule code/width | needs the code check
          --correct --rule kernel/version | --snapshot
          """)
  void optionsThatClashChangeNothing(String options, String complaint) {
    List<String> before = allFiles();
    assertThat(tree.check((Object[]) options.split(" ")).exits(2).err()).contains(complaint);
    assertThat(allFiles()).isEqualTo(before);
  }
}
