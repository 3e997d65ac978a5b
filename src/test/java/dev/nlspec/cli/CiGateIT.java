package dev.nlspec.cli;

import static dev.nlspec.cli.DemoModule.BREAKING_SPEC;
import static dev.nlspec.cli.DemoModule.CODE_FILE;
import static dev.nlspec.cli.DemoModule.HOME;
import static dev.nlspec.cli.DemoModule.NARROW_CODE;
import static dev.nlspec.cli.DemoModule.SPEC;
import static dev.nlspec.cli.DemoModule.SPEC_FILE;
import static dev.nlspec.cli.DemoModule.commit;
import static dev.nlspec.cli.DemoModule.git;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.Json;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CiGateIT {
  private static final String BASE = "github.event.pull_request.base.sha";
  private static final String HEAD = "github.event.pull_request.head.sha";

  @TempDir Path folder;
  private Repository origin;
  private String start;

  @BeforeEach
  void createOrigin() {
    origin = DemoModule.create(folder.resolve("origin"));
    start = git(origin, "rev-parse", "HEAD");
  }

  /** Runs the action's step in a clone of depth 1, with these values for its expressions. */
  private Outcome action(Map<String, String> given) {
    git(origin, "clone", "-q", "--depth=1", origin.folder().toUri(), "../clone");
    Mapping step =
        (Mapping)
            ((Mapping) Document.load(Path.of("action.yml")).requireRoot())
                .mapping("runs")
                .items("steps")
                .get(0);
    Map<String, String> values = new HashMap<>(Map.of("inputs.base", given.getOrDefault(BASE, "")));
    values.putAll(given);
    Map<String, String> environment = new HashMap<>(origin.environment());
    environment.put("GITHUB_ACTION_PATH", HOME.toString());
    environment.put("GITHUB_STEP_SUMMARY", folder.resolve("summary").toString());
    step.mapping("env")
        .pairs()
        .forEach(
            pair -> {
              String value = pair.value().toString();
              environment.put(
                  pair.key().text(),
                  value.startsWith("${{")
                      ? values.getOrDefault(value.replaceAll("[${} ]", ""), "")
                      : value);
            });
    assertThat(step.text("run")).doesNotContain("${{");
    return Outcome.of(
        folder.resolve("clone"), environment, Needs.program("bash"), "-e", "-c", step.text("run"));
  }

  /** Merges a change into a main branch that has had a break since, as GitHub does. */
  private Map<String, String> pullRequest(String file, String text) {
    git(origin, "checkout", "-qb", "change");
    String head = commit(origin, file, text);
    git(origin, "checkout", "-q", "main");
    commit(origin, SPEC_FILE, BREAKING_SPEC);
    git(origin, "checkout", "-qb", "merge");
    git(origin, "merge", "-q", "--no-edit", "change");
    return Map.of(BASE, start, HEAD, head);
  }

  private Outcome gate(String path, Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(origin.environment());
    environment.put("NLSPEC_COMMAND", HOME.resolve("nlspec-doc").toString());
    environment.putAll(variables);
    return Outcome.of(origin.folder().resolve(path), environment, HOME.resolve("hooks/ci-gate"));
  }

  private JsonNode report(String name) {
    return Json.parse(
        name,
        TestFiles.read(origin.folder().resolve("reports/" + name))
            .getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void theActionAnnotatesSummarisesAndTakesItsInputAsData() {
    String name = "-a $(touch pwned) b";
    git(origin, "rm", "-q", ".nlspec.yaml", SPEC_FILE);
    commit(origin, name + "/demo.yaml", SPEC);
    git(origin, "checkout", "-qb", "change");
    commit(origin, name + "/demo.yaml", BREAKING_SPEC);
    Outcome outcome =
        action(
                Map.of(
                    "inputs.paths", name + "\n", "inputs.base", "main", "inputs.only-new", "true"))
            .exits(1);
    assertThat(outcome.out())
        .startsWith("::error file=" + name + "/demo.yaml,line=2,")
        .hasLineCount(1);
    assertThat(TestFiles.read(folder.resolve("summary")))
        .contains(
            "## nlspec-doc lint: 1 spec: no findings", "**wire break**, line 2: inserting 'new'");
    assertThat(folder.resolve("clone/pwned")).doesNotExist();
  }

  @Test
  void aPullRequestDoesNotFailForTheBaseBranchsBreak() {
    Outcome outcome = action(pullRequest(CODE_FILE, DemoModule.CODE + "int more;\n")).exits(0);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).doesNotContain("note:", "fork point");
  }

  @Test
  void aPullRequestFailsForItsOwnChangeToCode() {
    assertThat(action(pullRequest(CODE_FILE, NARROW_CODE)).exits(1).out())
        .contains("code/width")
        .hasLineCount(1);
  }

  @Test
  void aBranchThatHasMergedMainIsStillBlamedForItsOwnBreak() {
    git(origin, "checkout", "-qb", "change");
    commit(origin, SPEC_FILE, BREAKING_SPEC);
    git(origin, "checkout", "-q", "main");
    String base = commit(origin, "README", "");
    git(origin, "checkout", "-q", "change");
    git(origin, "merge", "-q", "--no-edit", "main");
    assertThat(action(Map.of(BASE, base, HEAD, git(origin, "rev-parse", "HEAD"))).exits(1).out())
        .contains("wire/renumbered");
  }

  @Test
  void aShallowCloneIsDeepenedToTheForkPoint() {
    commit(origin, SPEC_FILE, BREAKING_SPEC);
    git(origin, "checkout", "-qb", "change", start);
    for (String text : List.of("a", "b", "c")) {
      commit(origin, "README", text);
    }
    assertThat(action(Map.of("inputs.base", "main")).exits(0).err())
        .doesNotContain("note:", "fork point");
  }

  @Test
  void oldLintFindingsShowUnlessOnlyNewAndOneFileHoldsAll() {
    String base = commit(origin, "specs/old.yaml", Specs.complete("name: old\nstray: 1\n"));
    commit(origin, CODE_FILE, NARROW_CODE);
    gate(
            ".",
            Map.of("NLSPEC_BASE", base, "NLSPEC_REPORTS", "reports", "GIT_LITERAL_PATHSPECS", "1"))
        .exits(1);
    assertThat(report("diff.json").findValuesAsText("check_name")).containsExactly("code/width");
    assertThat(report("lint.json")).hasSize(1);
    assertThat(report("code-quality.json"))
        .containsExactly(report("diff.json").get(0), report("lint.json").get(0));
    gate(".", Map.of("NLSPEC_BASE", "HEAD", "NLSPEC_REPORTS", "reports", "NLSPEC_ONLY_NEW", "true"))
        .exits(0);
    assertThat(report("code-quality.json").toString()).isEqualTo("[]");
  }

  @Test
  void pathsStartAtTheRootWhereverTheGateRuns() {
    git(origin, "rm", "-q", SPEC_FILE);
    commit(origin, "specs/other.yaml", Specs.complete("name: other\n"));
    assertThat(
            gate(
                    "specs",
                    Map.of("NLSPEC_BASE", start, "NLSPEC_PATHS", ".", "NLSPEC_FORMAT", "github"))
                .exits(1)
                .out())
        .startsWith("::error file=specs/demo.yaml,");
  }

  @Test
  void withoutACompilerOnlyTheCChecksAreSkipped() {
    commit(origin, CODE_FILE, NARROW_CODE);
    assertThat(gate(".", Map.of("NLSPEC_BASE", start, "CC", "no-such-cc")).exits(0).err())
        .contains("no-such-cc");
    commit(origin, SPEC_FILE, BREAKING_SPEC);
    gate(".", Map.of("NLSPEC_BASE", start, "CC", "no-such-cc")).exits(1);
  }

  @Test
  void aBaseThatCannotBeHadIsNoPass() {
    gate(".", Map.of("NLSPEC_BASE", "no-such-branch")).exits(2);
  }
}
