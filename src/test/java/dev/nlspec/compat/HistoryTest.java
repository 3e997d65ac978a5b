package dev.nlspec.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
  private static final String SPEC =
      Specs.complete(
          """
          attribute-sets:
            - name: dev
              attributes:
                - {name: a, type: nest}
                - {name: b, type: u32}
          """);
  private static final String INSERTED =
      SPEC.replace("      - {name: b", "      - {name: x, type: nest}\n      - {name: b");
  private static final String BREAK = "wire/renumbered attribute-sets/dev/x";

  @TempDir Path folder;
  private Repository repository;
  private Path spec;

  @BeforeEach
  void commitASpec() {
    repository = Repository.create(folder);
    spec = repository.stage("my specs/demo.yaml", SPEC);
    repository.stage("my specs/other.yaml", Specs.complete("name: other\n"));
    repository.commit().exits(0);
  }

  private List<String> run(String command, Object... arguments) {
    return Tool.run(
            Stream.concat(
                    Stream.of(command, "--format", "json", "--against", "HEAD"),
                    Stream.of(arguments))
                .toArray())
        .rulesAndPaths();
  }

  @Test
  void aFamilyIsFollowedThroughARenameOrAMove() throws IOException {
    Files.delete(spec);
    Path renamed = TestFiles.write(spec.resolveSibling("new-name.yaml"), INSERTED);
    assertThat(run("diff", renamed)).containsExactly(BREAK);
    assertThat(run("diff", spec.getParent())).containsExactly(BREAK);
    Files.delete(renamed);
    assertThat(
            run("diff", TestFiles.write(folder.resolve("moved/demo.yaml"), INSERTED).getParent()))
        .containsExactly(BREAK);
    assertThat(run("diff", spec.getParent())).containsExactly("wire/removed name");
    assertThat(repository.run("git", "status", "--short").out())
        .contains(" D ")
        .doesNotContain("M ");
  }

  @Test
  void lintShowsOnlyWhatTheChangeIntroduces() {
    TestFiles.write(spec, INSERTED);
    assertThat(run("lint", spec)).containsExactly("type/missing-property attribute-sets/dev/x");
  }

  @Test
  void stagedMeansTheIndexAndLeavesOtherYamlAlone() {
    repository.stage("my specs/demo.yaml", INSERTED);
    repository.stage("my specs/ci.yaml", "name: [not a spec\n");
    TestFiles.write(spec, SPEC);
    assertThat(run("diff", folder, "--staged")).containsExactly(BREAK);
    assertThat(run("diff", folder, "--changed")).isEmpty();
  }

  @Test
  void aCommentWaivesABreakOnlyInTheChangeThatAddsIt() {
    String waived =
        SPEC.replace("type: u32}", "type: u64}  # nlspec: ignore wire/type -- it always was a u64");
    repository.stage("my specs/demo.yaml", waived);
    assertThat(run("diff", spec)).isEmpty();
    repository.commit().exits(0);
    assertThat(run("diff", spec)).isEmpty();
    TestFiles.write(spec, waived.replace("type: u64", "type: u8"));
    assertThat(run("diff", spec)).containsExactly("wire/type attribute-sets/dev/b");
  }

  @Test
  void theConfigurationWaivesOneFindingWithAReason() {
    TestFiles.write(spec, INSERTED.replace("name: a, type: nest", "name: a, type: u8"));
    String waiver =
        "waivers:\n"
            + "  - {file: demo.yaml, rule: wire/renumbered, path: attribute-sets/dev/x, reason: the"
            + " header has it}\n";
    TestFiles.write(folder.resolve(".nlspec.yaml"), waiver);
    assertThat(run("diff", spec)).containsExactly("wire/type attribute-sets/dev/a");
    TestFiles.write(
        folder.resolve(".nlspec.yaml"), waiver.replace(", reason: the header has it", ""));
    assertThat(Tool.run("diff", spec, "--against", "HEAD").exits(2).err())
        .contains("a waiver needs 'reason'");
  }

  @Test
  void theSameWordsWaiveAnotherElement() {
    String comment = "  # nlspec: ignore wire/type -- the header says so";
    String first = SPEC.replace("type: u32}", "type: u64}" + comment);
    repository.stage("my specs/demo.yaml", first);
    repository.commit().exits(0);
    TestFiles.write(spec, first.replace("type: nest}", "type: u8}" + comment));
    assertThat(run("diff", spec)).isEmpty();
  }

  @Test
  void eachSideHasItsOwnSchemaAndConfiguration() {
    Path schema = repository.stage("genetlink.yaml", "required: [name]\n");
    repository.commit().exits(0);
    TestFiles.write(schema, "required: [name, version]\n");
    assertThat(run("lint", spec)).containsExactly("schema/missing-key name");
    assertThat(run("lint", folder, "--changed")).hasSize(2);

    repository.stage("my specs/demo.yaml", SPEC.replace("u32", "u64"));
    TestFiles.write(folder.resolve(".nlspec.yaml"), "rules: {wire/*: 'off'}\n");
    assertThat(run("lint", folder, "--staged")).isEmpty();
    assertThat(run("diff", folder, "--changed")).isEmpty();
    assertThat(run("diff", folder, "--staged")).containsExactly("wire/type attribute-sets/dev/b");
  }

  @Test
  void aRenamedElementKeepsItsOldFindingsAndTheBaselineIsSafe() {
    TestFiles.write(spec, SPEC.replace("name: dev", "name: link"));
    assertThat(run("lint", spec)).isEmpty();
    assertThat(
            Tool.run(
                    "lint", spec, "--against", "HEAD", "--write-baseline", folder.resolve("b.json"))
                .exits(2)
                .err())
        .contains("would drop them");
  }

  @Test
  void anUntrackedFileIsPartOfTheChange() throws IOException {
    Files.move(spec, spec.resolveSibling("moved.yaml"));
    assertThat(run("diff", folder, "--changed")).isEmpty();
  }

  @Test
  void aRemovedFamilyIsReportedUnderItsPlainPath() throws IOException {
    Files.delete(spec);
    assertThat(
            Tool.run("diff", spec, "--against", "HEAD", "--format", "json")
                .findings()
                .get(0)
                .path("file")
                .asText())
        .endsWith("/my specs/demo.yaml")
        .doesNotContain("HEAD");
  }

  @Test
  void aLinkIsFollowedInTheRevision() throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("link.yaml"), Path.of("my specs/demo.yaml"));
    repository.run("git", "add", "link.yaml").exits(0);
    repository.commit().exits(0);
    TestFiles.write(spec, INSERTED);
    assertThat(run("diff", link)).containsExactly(BREAK);
  }

  @Test
  void laterWorkOnTheOtherBranchIsNamedAndCanBeLeftOut() {
    repository.run("git", "branch", "topic").exits(0);
    repository.stage("my specs/demo.yaml", INSERTED);
    repository.commit().exits(0);
    repository.run("git", "checkout", "-q", "topic").exits(0);
    assertThat(Tool.run("diff", spec, "--against", "main").exits(1).err())
        .contains("main has commits that HEAD lacks");
    assertThat(Tool.run("diff", spec, "--against", "main...").exits(0).err())
        .isEqualTo("1 spec: no findings\n");
  }

  @Test
  void noSettingPassesASpecThatWasNotCompared() {
    TestFiles.write(folder.resolve(".nlspec.yaml"), "rules: {'*': 'off', wire/*: error}\n");
    TestFiles.write(spec, SPEC.replace("type: u32", "value: x"));
    assertThat(run("diff", spec)).containsExactly("spec/unresolved attribute-sets/dev/b");
  }

  @Test
  void aBrokenSchemaCanBeMendedAndANewOneChecksItsSpecs() {
    repository.stage("genetlink.yaml", "a: [\n");
    repository.commit().exits(0);
    Path schema = repository.stage("genetlink.yaml", "required: [name]\n");
    Tool.run("lint", folder, "--staged", "--against", "HEAD").exits(0);
    TestFiles.write(schema, "required: [version]\n");
    assertThat(Tool.run("lint", "--only-specs", schema, "--format", "json").rulesAndPaths())
        .contains("schema/missing-key name");
  }

  @Test
  void aTouchedFileIsNoChangeAndAMisspeltPathNoPass() throws IOException {
    Files.setLastModifiedTime(spec, FileTime.fromMillis(0));
    assertThat(Tool.run("lint", folder, "--changed").exits(0).err()).startsWith("0 specs");
    assertThat(Tool.run("diff", folder.resolve("spces"), "--changed").exits(2).err())
        .contains("spces: no such file");
  }

  @Test
  void anUnmergedFileIsSaidSo() {
    repository.run("git", "branch", "topic").exits(0);
    for (String[] side : List.of(new String[] {"main", "u8"}, new String[] {"topic", "u16"})) {
      repository.run("git", "checkout", "-q", side[0]).exits(0);
      repository.stage("my specs/demo.yaml", SPEC.replace("u32", side[1]));
      repository.commit().exits(0);
    }
    repository.run("git", "merge", "main").exits(1);
    assertThat(Tool.run("diff", folder, "--staged").exits(2).err()).contains("demo.yaml: unmerged");
  }

  @Test
  void aRevisionIsNeverTakenForAnOption() {
    assertThat(Tool.run("diff", spec, "--against=--output=x").exits(2).err())
        .contains("is no revision");
    assertThat(Tool.run("diff", folder.resolve("gone.yaml"), "--against", "HEAD").exits(2).err())
        .contains("no such file");
  }

  @Test
  void anUnreadableOldVersionIsSaidSo() {
    repository.stage("my specs/demo.yaml", "name: [\n");
    repository.commit().exits(0);
    TestFiles.write(spec, SPEC);
    assertThat(run("diff", spec)).containsExactly("diff/unreadable name");
  }
}
