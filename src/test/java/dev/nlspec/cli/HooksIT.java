package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HooksIT {
  private static final Path HOME = Path.of("").toAbsolutePath();
  private static final String GOOD =
      Specs.complete("definitions: [{name: state, type: enum, entries: [up, down]}]\n");
  private static final String BAD = GOOD.replace("down]", "down, down]");
  private static final String BREAKING = GOOD.replace("[up,", "[up, new,");

  @TempDir Path folder;

  private static void assertGuards(Repository repository) {
    repository.stage("other.yaml", "not: [a spec\n");
    repository.stage("net/demo.yaml", BAD);
    Outcome refused = repository.commit().exits(1);
    assertThat(refused.out() + refused.err())
        .contains("name/duplicate")
        .doesNotContain("other.yaml");
    repository.stage("net/demo.yaml", GOOD);
    repository.commit().exits(0);
    Path spec = repository.stage("net/demo.yaml", BREAKING);
    TestFiles.write(spec, GOOD);
    assertThat(repository.commit().exits(1).err()).contains("wire/renumbered");
    repository.run("git", "rm", "-qf", "net/demo.yaml").exits(0);
    assertThat(repository.commit().exits(1).err()).contains("family 'demo' is removed");
  }

  @Test
  void thePreCommitFrameworkBuildsAndRunsTheHooksFromAGitUrl() {
    String framework = Needs.program("pre-commit");
    Repository project = Repository.create(folder.resolve("project"));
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
    project.run("git", "add", "-A").exits(0);
    project.commit().exits(0);
    Repository user = Repository.create(folder.resolve("user"));
    user.environment()
        .putAll(
            Map.of(
                "PRE_COMMIT_HOME",
                folder.resolve("store").toString(),
                "NLSPEC_NO_ARCHIVE",
                "true"));
    user.stage(
        ".pre-commit-config.yaml",
        "repos:\n  - repo: %s\n    rev: %s    hooks: [{id: nlspec-lint}, {id: nlspec-diff}]\n"
            .formatted(project.folder().toUri(), project.run("git", "rev-parse", "HEAD").out()));
    user.run(framework, "install").exits(0);
    assertGuards(user);
  }

  @Test
  void thePlainHookChecksWhatIsStaged() {
    Repository user = Repository.create(folder);
    user.run("cp", HOME.resolve("hooks/pre-commit"), ".git/hooks/").exits(0);
    user.run("git", "config", "nlspec.command", HOME.resolve("nlspec-doc")).exits(0);
    assertGuards(user);
  }

  @Test
  void theActionAnnotatesSummarisesAndTakesItsInputAsData() {
    String name = "-a $(touch pwned) b";
    Repository origin = Repository.create(folder.resolve("origin"));
    origin.stage(name + "/demo.yaml", GOOD);
    origin.commit().exits(0);
    origin.run("git", "checkout", "-q", "-b", "change").exits(0);
    origin.stage(name + "/demo.yaml", BREAKING);
    origin.commit().exits(0);
    origin.run("git", "clone", "-q", "--depth=1", origin.folder().toUri(), "../clone").exits(0);
    Mapping step =
        (Mapping)
            ((Mapping) Document.load(Path.of("action.yml")).requireRoot())
                .mapping("runs")
                .items("steps")
                .get(0);
    Map<String, String> inputs =
        Map.of("paths", name + "\n", "base", "main", "only-new", "true", "fail-on", "error");
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "GITHUB_ACTION_PATH",
                HOME.toString(),
                "GITHUB_STEP_SUMMARY",
                folder.resolve("summary").toString(),
                "NLSPEC_REPORTS",
                "reports"));
    step.mapping("env")
        .pairs()
        .forEach(
            pair ->
                environment.put(
                    pair.key().text(),
                    inputs.getOrDefault(
                        pair.value().toString().replaceAll("\\$\\{\\{ inputs\\.| }}", ""),
                        pair.value().toString())));
    assertThat(step.text("run")).doesNotContain("${{");
    Outcome outcome =
        Outcome.of(
                folder.resolve("clone"),
                environment,
                Needs.program("bash"),
                "-e",
                "-c",
                step.text("run"))
            .exits(1);
    assertThat(outcome.out())
        .startsWith("::error file=" + name + "/demo.yaml,line=2,")
        .hasLineCount(1);
    assertThat(TestFiles.read(folder.resolve("summary")))
        .contains(
            "## nlspec-doc lint: 1 spec: no findings", "**wire break**, line 2: inserting 'new'");
    assertThat(TestFiles.read(folder.resolve("clone/reports/diff.json")))
        .contains("\"check_name\": \"wire/renumbered\"");
    assertThat(folder.resolve("clone/pwned")).doesNotExist();
  }
}
