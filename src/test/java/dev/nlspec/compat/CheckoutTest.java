package dev.nlspec.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Repositories and environments in which a change is easily overlooked or made up. */
class CheckoutTest extends Scenario {
  @Test
  void noPathspecModeHidesABreak() {
    hook("pre-commit", "diff --staged");
    repository.stage(DEMO, typed("u8", "u32"));
    for (String mode : List.of("literal", "glob", "noglob", "icase")) {
      assertThat(
              repository
                  .run("git", "--" + mode + "-pathspecs", "commit", "-m", "Break")
                  .exits(1)
                  .err())
          .contains("wire/type");
    }
  }

  @Test
  void aHookSeesTheIndexOfItsCommitInALinkedWorkTree() {
    hook("pre-commit", "diff specs --staged");
    Path linked = scratch.resolve("linked");
    git("worktree", "add", "-q", linked);
    TestFiles.write(linked.resolve(DEMO), typed("u8", "u32"));
    assertThat(repository.run("git", "-C", linked, "commit", "-am", "Break").exits(1).err())
        .contains("wire/type");
  }

  private Repository addSubmodule() {
    Repository origin = Repository.create(scratch.resolve("origin"));
    origin.stage(DEMO, SPEC);
    origin.commit().exits(0);
    git("-c", "protocol.file.allow=always", "submodule", "add", "-q", origin.folder(), "m");
    repository.commit().exits(0);
    return new Repository(folder.resolve("m"), repository.environment());
  }

  @Test
  void aSubmoduleIsComparedWithTheCommitThatIsRecordedForIt() {
    Repository inner = addSubmodule();
    Path own = folder.resolve("specs");
    Path nested = folder.resolve("m/specs");
    inner.stage(DEMO, typed("u8", "u32"));
    assertThat(runOn(own, "diff", nested, "--against", "HEAD").rulesAndPaths()).containsExactly(A);
    assertThat(runOn(nested, "diff", "--against", "HEAD").rulesAndPaths()).containsExactly(A);
    inner.commit().exits(0);
    assertThat(runOn(nested, "diff", own, "--against", "HEAD").rulesAndPaths()).containsExactly(A);
    assertThat(runOn(own, "diff", nested, "--staged").rulesAndPaths()).isEmpty();
    hook("pre-commit", "diff specs m/specs --staged");
    assertThat(repository.run("git", "commit", "-am", "Update").exits(1).err())
        .contains("wire/type", "m/specs/demo.yaml");
  }

  @Test
  void unrelatedRepositoriesEachHaveTheirOwnRevision() {
    Repository second = Repository.create(scratch.resolve("second"));
    second.stage(DEMO, SPEC);
    second.commit().exits(0);
    second.stage(DEMO, typed("u32", "u8"));
    repository.stage(DEMO, typed("u8", "u32"));
    assertThat(diff(second.folder(), "--staged")).containsExactlyInAnyOrder(A, B);
  }

  @Test
  void aPartialCloneWithoutItsRemoteIsNoPass() {
    git("config", "uploadpack.allowFilter", "true");
    for (String filter : List.of("tree:0", "blob:none")) {
      Path clone = scratch.resolve(filter.substring(0, 4));
      git("clone", "-q", "--no-checkout", "--filter=" + filter, folder.toUri(), clone);
      git("-C", clone, "remote", "set-url", "origin", scratch.resolve("gone"));
      Path spec = TestFiles.write(clone.resolve(DEMO), typed("u8", "u32"));
      assertThat(runOn(spec, "diff", "--against", "HEAD").exits(2).err()).contains("git ");
      runOn(clone, "diff", "--changed").exits(2);
    }
  }

  @Test
  void onlyAnUnbornHeadIsEmpty() {
    git("checkout", "-q", "--orphan", "fresh");
    assertThat(run("diff", "--staged").exits(0).err()).startsWith("2 specs");
    for (String damage : List.of("nonsense\n", "1".repeat(40) + "\n")) {
      TestFiles.write(folder.resolve(".git/refs/heads/fresh"), damage);
      run("diff", "--staged").exits(2);
    }
  }

  @Test
  void aSparseCheckoutRemovesNothing() {
    repository.stage("genetlink.yaml", "required: [name]\n");
    repository.stage("net/a.c", "old");
    commit("specs/.nlspec.yaml", "rules: {wire/type: warning}\n");
    repository.stage("net/a.c", "new");
    commit(DEMO, typed("u8", "u32"));
    git("sparse-checkout", "set", "--no-cone", "/specs/other.yaml");
    Path specs = folder.resolve("specs");
    assertThat(folder.resolve(DEMO)).doesNotExist();
    assertThat(runOn(specs, "diff", "--against", "HEAD").rulesAndPaths()).isEmpty();
    assertThat(runOn(specs, "diff", "--against", "HEAD~").exits(0).rulesAndPaths())
        .containsExactly(A);
    git("sparse-checkout", "set", "--cone", "--sparse-index", "elsewhere");
    assertThat(runOn(specs, "diff", "--against", "HEAD").rulesAndPaths()).isEmpty();
    assertThat(diff("--changed", "--against", "HEAD~")).containsExactly(A);
    History history = History.of(List.of(folder), "HEAD~", false);
    assertThat(history.oldOverlay().read(folder.resolve("net/a.c"), 9).orElseThrow())
        .asString()
        .isEqualTo("old");
    assertThat(history.newOverlay().read(folder.resolve("net/a.c"), 9).orElseThrow())
        .asString()
        .isEqualTo("new");
  }

  private void link(String target) throws IOException {
    Files.deleteIfExists(folder.resolve(DEMO));
    Files.createSymbolicLink(folder.resolve(DEMO), Path.of(target));
    git("add", DEMO);
  }

  @Test
  void aStagedLinkIsFollowedInTheIndex() throws IOException {
    Path target = TestFiles.write(folder.resolve("real/demo.txt"), SPEC);
    link("../real/demo.txt");
    assertThat(run("diff", "--staged").exits(2).err())
        .contains("demo.yaml: a link to a spec that is not staged");
    repository.stage("real/demo.txt", typed("u8", "u32"));
    TestFiles.write(target, SPEC);
    assertThat(diff("--staged")).containsExactly(A);
    link("demo.yaml");
    assertThat(diff("--staged")).containsExactly("wire/removed name");
  }

  @Test
  void aChangeToItsTargetIsAChangeOfALink() throws IOException {
    repository.stage("real/demo.yaml", SPEC);
    link("../real/demo.yaml");
    repository.commit().exits(0);
    repository.stage("real/demo.yaml", typed("u8", "u32"));
    assertThat(runOn(folder.resolve("specs"), "diff", "--staged").rulesAndPaths())
        .containsExactly(A);
    assertThat(diff("--staged")).containsExactly(A);
  }

  @Test
  void theAdviceForARemovedFamilyWorks() {
    git("mv", DEMO, "specs/it's [1].yaml");
    repository.commit().exits(0);
    git("rm", "-rq", "specs");
    String advice = run("diff", "--staged").exits(1).err();
    assertThat(advice).doesNotContain("on its element");
    repository.stage(".nlspec.yaml", advice.substring(advice.indexOf("waivers:")));
    run("diff", "--staged").exits(0);
  }

  @Test
  void ignoredFilesAreNotRegenerated() {
    String stale =
        "/* Do not edit directly, auto-generated from: */\n"
            + "/*\tspecs/demo.yaml */\n"
            + "/* YNL-GEN uapi header */\n";
    Path built = TestFiles.write(folder.resolve("usr/include/demo.h"), stale);
    Tool.run("regen", folder, "--check").exits(1);
    Object[] check = {"check", folder.resolve(DEMO), "--only", "generated", "--code-dir", folder};
    Tool.run(check).exits(1);
    commit(".gitignore", "/usr/include/\n");
    Tool.run(check).exits(0);
    Tool.run("regen", folder).exits(0);
    assertThat(built).hasContent(stale);
    Tool.run("regen", built.getParent(), "--check").exits(1);
    git("add", "-f", built);
    Tool.run("regen", folder, "--check").exits(1);
  }
}
