package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.text.CFile;
import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers and code give the same evidence, however an editor has saved them. */
class CFormsTest {
  @Test
  void aDirectiveMayFollowAByteOrderMark() {
    assertThat(new CFile("\uFEFF#define A 1\n".getBytes(UTF_8)).definitions("A")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n"})
  void lineEndsAndAByteOrderMark(String end, @TempDir Path root) {
    Path spec = DemoFiles.copyTo(root).resolve(DemoFiles.SPEC);
    Outcome evidence = Tool.run("show", "--evidence", "--format", "json", spec);
    Outcome findings = Tool.run("check", spec);
    for (String name : List.of(DemoFiles.HEADER, DemoFiles.CODE)) {
      TestFiles.write(root.resolve(name), "\uFEFF" + DemoFiles.read(name).replace("\n", end));
    }
    assertThat(Tool.run("show", "--evidence", "--format", "json", spec)).isEqualTo(evidence);
    assertThat(Tool.run("check", spec)).isEqualTo(findings);
    assertThat(findings.out()).contains("put_port(skb, DEMO_A_PORT, pump)");
  }
}
