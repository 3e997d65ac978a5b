package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.model.Level;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  @TempDir Path folder;

  private Path spec(String name, String fragment) {
    return TestFiles.write(folder.resolve(name), Specs.complete(fragment));
  }

  private Path faulty() {
    return spec(
        "demo.yaml",
        """
        attribute-sets:
          - name: dev
            attributes:
              - {name: ifindex, type: u32}
        operations:
          list:
            - name: get
              doc: Get.
              attribute-set: dev
              do: {request: {attributes: [ifidx]}}
        """);
  }

  @Test
  void textShowsTheLineAndWhatToDo() {
    Path file = faulty();
    Outcome outcome = Tool.run("lint", file).exits(1);
    assertThat(outcome.out())
        .isEqualTo(
            """
            error[ref/unknown-attribute]: 'ifidx' is not in attribute set 'dev'
              --> %s:11:35
               |
            11 |       do: {request: {attributes: [ifidx]}}
               |                                   ^^^^^
               = help: did you mean 'ifindex' (line 5)?

            """
                .formatted(file));
    assertThat(outcome.err()).isEqualTo("1 spec: 1 error\n");
  }

  @Test
  void jsonHasTheContractsFields() {
    Outcome outcome = Tool.run("lint", "--format", "json", faulty()).exits(1);
    assertThat(outcome.json().path("version").asInt()).isEqualTo(1);
    assertThat(
            Stream.of("rule", "severity", "line", "column", "endLine", "endColumn", "path")
                .map(k -> outcome.findings().get(0).path(k).asText()))
        .containsExactly(
            "ref/unknown-attribute",
            "error",
            "11",
            "35",
            "11",
            "40",
            "operations/get/do/request/ifidx");
  }

  @Test
  void usageAndUnreadablePathsExitTwo() {
    assertThat(Tool.run().exits(2).err()).contains("give a command");
    assertThat(Tool.run("lnt").exits(2).err()).contains("lint");
    assertThat(Tool.run("lint", "--format", "yaml").exits(2).err()).contains("--format");
    assertThat(Tool.run("lint", folder.resolve("gone.yaml")).exits(2).err())
        .contains("gone.yaml: cannot read: no such file");
    assertThat(Tool.run("lint", folder).exits(2).err()).contains("no .yaml files");
    assertThat(Tool.run("lint", "--help").exits(0).out()).contains("--schema-dir");
  }

  @Test
  void buildFailsOnlyForWhatItCannotRenderUnlessStrict() {
    Path site = folder.resolve("site");
    faulty();
    assertThat(Tool.run("build", folder, "-o", site).exits(0).out())
        .contains("ref/unknown-attribute");
    Tool.run("build", folder, "-o", site, "--strict").exits(1);
    TestFiles.write(folder.resolve("broken.yaml"), "name: [");
    spec("other.yaml", "name: other\n");
    assertThat(Tool.run("build", folder, "-o", site).exits(1).out()).contains("yaml/syntax");
    assertThat(site.resolve("other.html")).exists();
  }

  @Test
  void showRefusesNumbersThatItWouldHaveToGuess() {
    Outcome outcome =
        Tool.run(
                "show",
                spec("a.yaml", "attribute-sets: [{name: s, attributes: [{name: a, value: x}]}]\n"))
            .exits(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("'value' must be a whole number");
  }

  @Test
  void aDefinitionOfAnUnknownTypeIsNotDroppedInSilence() {
    Path file =
        spec("a.yaml", "protocol: Genetlink\ndefinitions: [{name: d, type: Enum, entries: [a]}]\n");
    assertThat(Tool.run("show", file).exits(0).err())
        .contains("is read as genetlink-legacy", "is left out", "a.yaml:3:31");
    assertThat(Tool.run("gen", "--spec", file, "--mode", "uapi", "--header").exits(1).out())
        .isEmpty();
  }

  @Test
  void aLengthThatIsPlainlyACMacroIsOnlyAWarning() {
    String set =
        "attribute-sets:\n"
            + "  - {name: s, attributes: [{name: a, type: string, checks: {max-len: %s}}]}\n";
    assertThat(Tool.run("lint", spec("a.yaml", set.formatted("IFNAMSIZ"))).exits(0).out())
        .contains("warning[ref/unknown-constant]");
    Tool.run("lint", spec("a.yaml", set.formatted("name-size"))).exits(1);
  }

  @Test
  void showGivesIdsAndCNames() {
    Path file = faulty();
    assertThat(Tool.run("show", file).exits(0).out())
        .contains("attribute set dev\n  1  ifindex  u32\n");
    assertThat(
            Tool.run("show", "--format", "json", file)
                .json()
                .at("/families/0/attributeSets/0/attributes/0/cName")
                .asText())
        .isEqualTo("DEMO_A_DEV_IFINDEX");
  }

  @Test
  void ourOwnSpecsAreCleanAndCoverEveryLevel() {
    assertThat(Tool.run("lint", "--fail-on", "note").exits(0).out()).isEmpty();
    assertThat(SpecPaths.in(Path.of("specs")).stream().map(f -> Spec.load(f).family().level()))
        .contains(Level.values());
  }
}
