package dev.nlspec.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the commit that concludes a merge is blamed for. */
class MergeTest extends Scenario {
  /** Commits a version of the spec on each of two branches, and starts a merge that conflicts. */
  private void merge(String ours, String theirs) {
    git("checkout", "-qb", "topic");
    repository.stage("README", "theirs");
    commit(DEMO, theirs);
    git("checkout", "-q", "main");
    repository.stage("README", "ours");
    commit(DEMO, ours);
    repository.run("git", "merge", "topic").exits(1);
    repository.stage("README", "both");
  }

  private List<String> resolvedAs(String text) {
    repository.stage(DEMO, text);
    return diff("--staged");
  }

  @Test
  void theBreaksOfEitherSideAreExcusedButNoOthers() {
    merge(typed("u8", "u32"), typed("u32", "u8"));
    assertThat(resolvedAs(typed("u8", "u8"))).isEmpty();
    assertThat(diff("--changed")).isEmpty();
    run("check", "--staged", "--against", "HEAD").exits(0);
    runOn(folder.resolve(DEMO), "diff", "--against", "HEAD").exits(0);
    assertThat(resolvedAs(typed("u8", "u16"))).containsExactly(B);
    assertThat(resolvedAs(typed("u32", "u8"))).containsExactly(A);
  }

  @Test
  void droppingTheOtherSidesAttributeIsABreak() {
    merge(SPEC, appended(SPEC, "c"));
    assertThat(diff("--staged")).isEmpty();
    assertThat(resolvedAs(SPEC)).containsExactly("wire/removed attribute-sets/dev/c");
    run("check", "--staged", "--against", "HEAD").exits(1);
  }

  @Test
  void ofTwoChangesToOneElementEitherMayWin() {
    merge(typed("u8", "u32"), typed("u16", "u32"));
    assertThat(resolvedAs(typed("u8", "u32"))).isEmpty();
    assertThat(resolvedAs(typed("u16", "u32"))).isEmpty();
    assertThat(resolvedAs(typed("u64", "u32"))).containsExactly(A);
  }

  @Test
  void lintBlamesTheMergeOnlyForItsOwnFindings() {
    merge(SPEC, typed("nest", "u32"));
    run("lint", "--staged", "--against", "HEAD").exits(0);
    run("lint", "--staged").exits(1);
    repository.stage(DEMO, typed("nest", "nest"));
    assertThat(run("lint", "--staged", "--against", "HEAD").rulesAndPaths())
        .containsExactly("type/missing-property attribute-sets/dev/b");
  }

  @Test
  void aFixIsAppliedToTheResultAlone() {
    merge(SPEC, SPEC.replace("name: dev", "name: dev  "));
    repository.stage(DEMO, appended(SPEC, "c").replace("name: dev", "name: dev  "));
    run("lint", "--changed", "--against", "HEAD", "--fix").exits(0);
    assertThat(folder.resolve(DEMO)).hasContent(appended(SPEC, "c"));
  }

  @Test
  void mergingTheBaseMovesTheForkPoint() {
    merge(SPEC, appended(typed("u8", "u32"), "c"));
    git("config", "nlspec.base", "topic");
    assertThat(diff("--staged")).isEmpty();
    assertThat(resolvedAs(typed("u8", "u32"))).containsExactly("wire/removed attribute-sets/dev/c");
  }

  @Test
  void aMergeWithoutConflictsPassesItsHook() {
    git("checkout", "-qb", "topic");
    commit(DEMO, typed("u8", "u32"));
    git("checkout", "-q", "main");
    commit("README", "ours");
    hook("pre-merge-commit", "diff --staged");
    assertThat(git("merge", "--no-edit", "topic").err()).contains("1 spec: no findings");
  }
}
