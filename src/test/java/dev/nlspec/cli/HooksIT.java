package dev.nlspec.cli;

import static dev.nlspec.cli.DemoModule.BREAKING_HEADER;
import static dev.nlspec.cli.DemoModule.BREAKING_SPEC;
import static dev.nlspec.cli.DemoModule.CODE;
import static dev.nlspec.cli.DemoModule.CODE_FILE;
import static dev.nlspec.cli.DemoModule.HEADER;
import static dev.nlspec.cli.DemoModule.HEADER_FILE;
import static dev.nlspec.cli.DemoModule.HOME;
import static dev.nlspec.cli.DemoModule.NARROW_CODE;
import static dev.nlspec.cli.DemoModule.SPEC;
import static dev.nlspec.cli.DemoModule.SPEC_FILE;
import static dev.nlspec.cli.DemoModule.commit;
import static dev.nlspec.cli.DemoModule.git;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HooksIT {
  private static final String PLAIN = "plain";
  private static final String CHECK = "nlspec-check";
  private static final String DIFF = "nlspec-diff";

  /** Holds this project as a repository, and the framework's one build of it. */
  @TempDir static Path shared;

  private static Repository project;

  @TempDir Path folder;

  @BeforeAll
  static void publishProject() {
    project = Repository.create(shared.resolve("project"));
    Outcome.of(
            HOME,
            "cp",
            "-R",
            "pom.xml",
            ".mvn",
            "nlspec-doc",
            ".pre-commit-hooks.yaml",
            "hooks",
            "src",
            "schemas",
            "site-templates",
            "specs",
            project.folder())
        .exits(0);
    git(project, "add", "-A");
    project.commit().exits(0);
  }

  /** Returns the module, guarded by the plain hook or by the framework's hooks with these ids. */
  private Repository guardedBy(String... hooks) {
    Repository user = DemoModule.create(folder.resolve("user"));
    if (hooks[0].equals(PLAIN)) {
      user.run("cp", HOME.resolve("hooks/pre-commit"), ".git/hooks/").exits(0);
      git(user, "config", "nlspec.command", HOME.resolve("nlspec-doc"));
      return user;
    }
    String framework = Needs.program("pre-commit");
    user.environment().put("PRE_COMMIT_HOME", shared.resolve("store").toString());
    user.environment().put("NLSPEC_NO_ARCHIVE", "true");
    commit(
        user,
        ".pre-commit-config.yaml",
        "repos:\n  - repo: %s\n    rev: %s\n    hooks: [{id: %s}]\n"
            .formatted(
                project.folder().toUri(),
                git(project, "rev-parse", "HEAD"),
                String.join("}, {id: ", hooks)));
    user.run(
            framework,
            "install",
            "--install-hooks",
            "-t",
            "pre-commit",
            "-t",
            "pre-push",
            "-t",
            "post-checkout",
            "-t",
            "pre-merge-commit")
        .exits(0);
    return user;
  }

  private static void assertRefused(Repository user, String file, String text, String rule) {
    user.stage(file, text);
    assertThat(user.commit().exits(1).err()).contains(rule);
    git(user, "reset", "-q", "--hard");
  }

  private void addRemote(Repository user) {
    git(user, "init", "-q", "--bare", folder.resolve("remote"));
    git(user, "remote", "add", "origin", folder.resolve("remote"));
    git(user, "push", "-q", "origin", "main");
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, CHECK, "nlspec-lint " + DIFF})
  void whatIsStagedOfASpecIsChecked(String hooks) {
    Repository user = guardedBy(hooks.split(" "));
    user.stage("other.yaml", "not: [a spec\n");
    user.stage(
        "net/more.yaml",
        Specs.complete("name: more\ndefinitions: [{name: e, type: enum, entries: [a, a]}]\n"));
    assertThat(user.commit().exits(1).err())
        .contains("name/duplicate")
        .doesNotContain("other.yaml");
    git(user, "rm", "-qf", "net/more.yaml");
    user.commit().exits(0);
    TestFiles.write(user.stage(SPEC_FILE, BREAKING_SPEC), SPEC);
    assertThat(user.commit().exits(1).err()).contains("wire/renumbered");
    git(user, "rm", "-qf", SPEC_FILE);
    assertThat(user.commit().exits(1).err()).contains("family 'demo' is removed");
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, CHECK})
  void aChangeToCIsRefusedOrWarnedOf(String hook) {
    Repository user = guardedBy(hook);
    assertRefused(user, HEADER_FILE, BREAKING_HEADER, "header/value");
    assertRefused(user, CODE_FILE, NARROW_CODE, "code/width");
    user.stage(HEADER_FILE, HEADER.replace("DEMO_A_STATE", "DEMO_A_STATE, DEMO_A_MORE"));
    assertThat(user.commit().exits(0).err()).contains("warning", "DEMO_A_MORE");
  }

  @Test
  void anOldFaultAndItsCorrectionPassInSilence() {
    Repository user = guardedBy(PLAIN);
    commit(user, CODE_FILE, NARROW_CODE);
    user.stage(CODE_FILE, NARROW_CODE + "int more;\n");
    assertThat(user.commit()).isEqualTo(new Outcome(0, "", ""));
    user.stage(SPEC_FILE, SPEC.replace("u32", "u16"));
    assertThat(user.commit()).isEqualTo(new Outcome(0, "", ""));
    user.stage(CODE_FILE, CODE);
    assertRefused(user, SPEC_FILE, SPEC, "wire/type");
  }

  @ParameterizedTest
  @ValueSource(strings = {"version: 1\n", "includes: [linux/demo.h]\n"})
  void aMissingCompilerIsSaidButStopsNoCommit(String setting) {
    Repository user = guardedBy(PLAIN);
    commit(user, ".nlspec.yaml", "include-dirs: [include]\ncode-dirs: [src]\n" + setting);
    user.environment().put("CC", "no-such-cc");
    user.stage(CODE_FILE, NARROW_CODE);
    assertThat(user.commit().exits(0).err()).contains("no-such-cc").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, CHECK, DIFF})
  void anUnrelatedCommitStartsNoJava(String hook) {
    Repository user = guardedBy(hook);
    user.environment().put("JAVA_HOME", folder.resolve("none").toString());
    user.stage("README", "");
    user.commit().exits(0);
    git(user, "commit", "-q", "--amend", "-m", "Reword");
    user.stage(SPEC_FILE, SPEC + "# More.\n");
    user.commit().exits(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, CHECK, DIFF})
  void noWayToReadPathspecsHidesABreak(String hook) {
    Repository user = guardedBy(hook);
    user.stage(SPEC_FILE, BREAKING_SPEC);
    for (String way : List.of("literal", "glob", "noglob", "icase")) {
      assertThat(
              user.run("git", "--" + way + "-pathspecs", "commit", "-qm", "Break").exits(1).err())
          .contains("wire/renumbered");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, CHECK, DIFF})
  void aBaseLetsASeriesReworkWhatItHasAdded(String hook) {
    Repository user = guardedBy(hook);
    git(user, "checkout", "-qb", "series");
    String draft =
        Specs.complete("name: draft\ndefinitions: [{name: e, type: enum, entries: [a, b]}]\n");
    commit(user, "specs/draft.yaml", draft);
    user.stage("specs/draft.yaml", draft.replace("a, b", "b, a"));
    user.run("git", "commit", "-q", "--amend", "--no-edit").exits(1);
    git(user, "config", "nlspec.base", "main");
    git(user, "commit", "-q", "--amend", "--no-edit");
    assertRefused(user, SPEC_FILE, BREAKING_SPEC, "wire/renumbered");
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, CHECK, DIFF})
  void aMergeIsNotRefusedForTheOtherSidesBreak(String hook) {
    Repository user = guardedBy(hook);
    git(user, "checkout", "-qb", "other");
    user.stage("README", "theirs\n");
    commit(user, SPEC_FILE, BREAKING_SPEC);
    git(user, "checkout", "-q", "main");
    commit(user, "README", "ours\n");
    user.run("git", "merge", "other").exits(1);
    user.stage("README", "both\n");
    user.commit().exits(0);
    git(user, "checkout", "-qb", "clean", "other~");
    commit(user, "NEWS", "");
    git(user, "merge", "-q", "--no-edit", "other");
  }

  @ParameterizedTest
  @ValueSource(strings = {CHECK, DIFF})
  void aPushIsJudgedByTheBranchPushedAndACheckoutNotAtAll(String hook) {
    Repository user = guardedBy(hook);
    addRemote(user);
    git(user, "checkout", "-qb", "good");
    commit(user, SPEC_FILE, SPEC + "# More.\n");
    git(user, "checkout", "-qb", "bad", "main");
    commit(user, SPEC_FILE, BREAKING_SPEC);
    git(user, "push", "-q", "origin", "good");
    git(user, "checkout", "-q", "main");
    assertThat(user.run("git", "push", "-q", "origin", "bad").exits(1).out())
        .contains("wire/renumbered");
    git(user, "checkout", "-q", "bad");
  }

  @ParameterizedTest
  @ValueSource(strings = {CHECK, DIFF})
  void aPushIsComparedWithTheBaseToo(String hook) {
    Repository user = guardedBy(hook);
    addRemote(user);
    git(user, "checkout", "-qb", "series");
    String draft =
        Specs.complete("name: draft\ndefinitions: [{name: e, type: enum, entries: [a, b]}]\n");
    commit(user, "specs/draft.yaml", draft);
    git(user, "push", "-q", "origin", "series");
    commit(user, "specs/draft.yaml", draft.replace("a, b", "b, a"));
    user.run("git", "push", "-q", "origin", "series").exits(1);
    commit(user, ".nlspec.yaml", "base: origin/main\n");
    git(user, "push", "-q", "origin", "series");
    git(user, "checkout", "-q", "main");
    git(user, "config", "nlspec.base", "main");
    commit(user, SPEC_FILE, BREAKING_SPEC);
    assertThat(user.run("git", "push", "-q", "origin", "main").exits(1).out())
        .contains("wire/renumbered");
  }
}
