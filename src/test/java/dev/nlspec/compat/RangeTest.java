package dev.nlspec.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.io.Overlay;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RangeTest extends Scenario {
  private void diverge() {
    git("checkout", "-qb", "topic");
    commit(DEMO, typed("u8", "u32"));
    git("checkout", "-q", "main");
    commit(DEMO, typed("u32", "u8"));
  }

  @Test
  void twoRevisionsAreComparedWithoutTheWorkTree() {
    diverge();
    TestFiles.write(folder.resolve(DEMO), "name: [\n");
    TestFiles.write(folder.resolve(".nlspec.yaml"), "rules: [\n");
    assertThat(diff("--against", "main...topic")).containsExactly(A);
    assertThat(diff("--against", "topic...HEAD")).containsExactly(B);
    assertThat(diff("--against", "main~..")).containsExactly(B);
    assertThat(diff("--against", "main..topic")).containsExactly(A, B);
    assertThat(run("diff", "--against", "main..topic").err()).contains("'--against main...topic'");
    assertThat(run("check", "--against", "main...topic").exits(1).rulesAndPaths()).contains(A);
  }

  @Test
  void lintShowsWhatARangeIntroduces() {
    commit(DEMO, typed("nest", "u32"));
    commit(DEMO, typed("nest", "nest"));
    git("rm", "-rq", "specs");
    assertThat(runOn(folder.resolve("specs"), "lint", "--against", "HEAD~..HEAD").rulesAndPaths())
        .containsExactly("type/missing-property attribute-sets/dev/b");
  }

  @Test
  void aBadRangeSaysWhatIsWrong() {
    for (String range : List.of("..", "...", "a....b", "a..b..c")) {
      assertThat(run("diff", "--against", range).exits(2).err())
          .contains("give A, A..., A..B or A...B");
    }
    assertThat(run("diff", "--against", "main..nope").exits(2).err())
        .contains("'nope' is no revision");
    assertThat(run("diff", "--against", "main..main", "--staged").exits(2).err())
        .contains("names both sides");
    assertThat(run("lint", "--against", "main..main", "--fix").exits(2).err())
        .contains("cannot go with a range");
    run("diff", "--against", "HEAD^{/C..nge}").exits(0);
    git("checkout", "-q", "--orphan", "apart");
    commit("README", "");
    assertThat(run("diff", "--against", "main...apart").exits(2).err())
        .contains("shares no history");
  }

  @Test
  void aSeriesMayReworkWhatItHasAdded() {
    git("checkout", "-qb", "topic");
    commit(DEMO, appended(SPEC, "c"));
    repository.stage(DEMO, SPEC);
    run("diff", "--staged").exits(1);
    TestFiles.write(folder.resolve(".nlspec.yaml"), "base: main\n");
    run("diff", "--staged").exits(0);
    run("diff", "--changed").exits(0);
    run("diff", "--staged", "--against", "HEAD").exits(1);
    git("config", "nlspec.base", "topic");
    run("diff", "--staged").exits(1);
    git("config", "nlspec.base", "");
    run("diff", "--staged").exits(1);
    git("config", "nlspec.base", "main");
    repository.stage(DEMO, typed("u8", "u32"));
    assertThat(diff("--staged")).containsExactly(A);
  }

  @Test
  void anUnknownBaseNamesWhereItWasSet() {
    TestFiles.write(folder.resolve(".nlspec.yaml"), "version: 1\nbase: nope\n");
    assertThat(run("diff", "--staged").exits(2).err())
        .contains(".nlspec.yaml:2:7", "base: 'nope' is no revision");
    git("config", "nlspec.base", "gone");
    assertThat(run("diff", "--staged").exits(2).err())
        .contains("git config nlspec.base: 'gone' is no revision");
  }

  @Test
  void eachSideHasItsOwnCode() throws IOException {
    repository.stage("touched.c", "same");
    repository.stage("gone.c", "old");
    commit("a.h", "old");
    git("rm", "-q", "gone.c");
    Path header = repository.stage("a.h", "staged");
    TestFiles.write(header, "on disk");
    Path fresh = TestFiles.write(folder.resolve("new.c"), "untracked");
    Path gone = folder.resolve("gone.c");
    Files.setLastModifiedTime(folder.resolve("touched.c"), FileTime.fromMillis(0));
    List<Path> files = List.of(header, gone, fresh);

    History staged = History.of(List.of(folder), "HEAD", true);
    assertThat(names(staged.changedCode())).containsExactly("a.h", "gone.c");
    assertThat(texts(staged.oldContents(files))).containsExactly("old", "old", "-");
    assertThat(texts(staged.newContents(files))).containsExactly("staged", "-", "-");
    assertThat(texts(read(staged.oldOverlay(), files))).containsExactly("old", "old", "-");
    assertThat(texts(read(staged.newOverlay(), files))).containsExactly("staged", "-", "-");
    assertThat(names(staged.oldOverlay().below(folder))).containsExactly("a.h", "gone.c", "new.c");

    History disk = History.of(List.of(folder), "HEAD", false);
    assertThat(names(disk.changedCode())).containsExactly("a.h", "gone.c", "new.c");
    assertThat(texts(disk.newContents(files))).containsExactly("on disk", "-", "untracked");
  }

  @Test
  void unchangedSpecsArePairedOnRequest() {
    repository.stage("ci.yaml", "jobs: []\n");
    for (boolean staged : new boolean[] {true, false}) {
      History history = History.of(List.of(folder), "HEAD", staged);
      assertThat(names(history.yamlFiles())).containsExactly("ci.yaml", "demo.yaml", "other.yaml");
      assertThat(names(history.yamlFiles(folder))).containsExactly("ci.yaml");
      assertThat(history.pairs(history.yamlFiles())).hasSize(2).allMatch(SpecPair::isUnchanged);
    }
  }

  private static List<String> names(List<Path> files) {
    return files.stream().map(file -> String.valueOf(file.getFileName())).toList();
  }

  private static List<Optional<byte[]>> read(Overlay overlay, List<Path> files) {
    return files.stream().map(file -> overlay.read(file, 100)).toList();
  }

  private static List<String> texts(List<Optional<byte[]>> contents) {
    return contents.stream()
        .map(content -> content.map(bytes -> new String(bytes, UTF_8)).orElse("-"))
        .toList();
  }
}
