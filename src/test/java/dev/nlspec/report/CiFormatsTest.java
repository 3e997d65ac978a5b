package dev.nlspec.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CiFormatsTest {
  @TempDir Path folder;

  /** The values are those of GitHub's own implementation, in github/codeql-action. */
  @Test
  void lineHashesAreGitHubs() {
    assertThat(LineHashes.ofLines("")).containsExactly("c129715d7a2bc9a3:1");
    for (String end : List.of("\n", "\r", "\r\n")) {
      assertThat(LineHashes.ofLines(" a\nb\n  \t\tc\n d".replace("\n", end)))
          .containsExactly(
              "271789c17abda88f:1", "54703d4cd895b18:1", "180aee12dab6264:1", "a23a3dc5e078b07b:1");
    }
    assertThat(LineHashes.ofLines("Lorem ipsum dolor sit amet.\n".repeat(10)))
        .hasSize(11)
        .containsSequence("a7f2ff13bc495cf2:5", "a7f2ff13bc495cf2:6", "a7f2ff1481e87703:1");
  }

  @Test
  void sarifHashesTheFindingsLineAndDoublesBraces() {
    String text =
        Specs.complete("attribute-sets:\n  - {name: a, subset-of: '{0}', attributes: []}\n");
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), text);
    JsonNode result = Tool.run("lint", spec, "--format", "sarif").json().at("/runs/0/results/0");
    assertThat(result.at("/message/text").asText()).contains("'{{0}}'");
    assertThat(result.at("/partialFingerprints/primaryLocationLineHash").asText())
        .isEqualTo(LineHashes.ofLines(text).get(2));
  }

  @Test
  void pathsStartAtTheRepositorysRoot() throws IOException {
    Path outside = folder.toRealPath();
    Path root = outside.resolve("repository");
    TestFiles.write(root.resolve(".git"), "");
    TestFiles.write(root.resolve("module/.git"), "");
    Path here = Files.createDirectories(root.resolve("net"));
    Path link = Files.createSymbolicLink(outside.resolve("link"), root);
    assertThat(RepositoryPaths.of(Path.of("a.yaml"), here)).isEqualTo("net/a.yaml");
    assertThat(RepositoryPaths.of(Path.of("../gone/a.yaml"), here)).isEqualTo("gone/a.yaml");
    assertThat(RepositoryPaths.of(Path.of("../module/a.yaml"), here)).isEqualTo("module/a.yaml");
    assertThat(RepositoryPaths.of(link.resolve("net/a.yaml"), here)).isEqualTo("net/a.yaml");
    assertThat(RepositoryPaths.of(Path.of("repository/net/a.yaml"), outside))
        .isEqualTo("net/a.yaml");
    assertThat(RepositoryPaths.of(outside.resolve("a.yaml"), here)).isEqualTo(outside + "/a.yaml");
  }

  @Test
  void aBreakIsAnnotatedBeforeOtherErrors() {
    Repository repository = Repository.create(folder);
    String good =
        Specs.complete(
            "definitions:\n"
                + "  - {name: a, type: enum, entries: [x]}\n"
                + "  - {name: b, type: enum, entries: [y]}\n");
    Path spec = repository.stage("demo.yaml", good);
    repository.commit().exits(0);
    TestFiles.write(spec, good.replace("[x]", "[x, x]").replace("[y]", "[z, y]"));
    assertThat(Tool.run("check", spec, "--against", "HEAD", "--format", "github").exits(1).out())
        .matches("(?s).*line=4,[^\n]*wire/renumbered.*line=3,[^\n]*name/duplicate.*");
  }
}
