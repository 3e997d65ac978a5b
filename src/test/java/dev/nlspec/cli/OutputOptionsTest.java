package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputOptionsTest {
  private static final String GOOD = DemoModule.SPEC;

  @TempDir Path folder;

  @Test
  void aQuietPassPrintsOnlyItsFindings() {
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), GOOD);
    Outcome silence = new Outcome(0, "", "");
    assertThat(Tool.run("check", "-q", spec)).isEqualTo(silence);
    assertThat(Tool.run("lint", "--quiet", spec)).isEqualTo(silence);
    assertThat(Tool.run("diff", "-q", spec, spec)).isEqualTo(silence);
    Path renamed =
        TestFiles.write(folder.resolve("new/demo.yaml"), GOOD.replace("down", "off-line"));
    Outcome warned = Tool.run("diff", "-q", spec, renamed).exits(0);
    assertThat(warned.out()).contains("source/renamed");
    assertThat(warned.err()).isEmpty();
  }

  @Test
  void aQuietFailurePrintsEverything() {
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), GOOD.replace("down", "up"));
    assertThat(Tool.run("check", "-q", spec).exits(1)).isEqualTo(Tool.run("check", spec));
    assertThat(Tool.run("lint", "-q", folder.resolve("none")).exits(2).err()).contains("none");
  }

  @Test
  void oneRunWritesFurtherFormats() {
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), GOOD.replace("down", "up"));
    Path sarif = folder.resolve("a=b.sarif");
    Path markdown = folder.resolve("summary.md");
    assertThat(
            Tool.run("check", spec, "--report", "sarif=" + sarif, "--report=markdown=" + markdown))
        .isEqualTo(Tool.run("check", spec).exits(1));
    assertThat(TestFiles.read(sarif)).isEqualTo(Tool.run("check", spec, "--format=sarif").out());
    assertThat(TestFiles.read(markdown))
        .isEqualTo(Tool.run("check", spec, "--format=markdown").out());
    assertThat(Tool.run("lint", spec, "--report", "pdf=x").exits(2).err())
        .contains("--report", "pdf");
  }
}
