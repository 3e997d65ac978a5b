package dev.nlspec.c.link;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Overlay;
import dev.nlspec.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.Test;

class CCompilerTest {
  private static void start(String compiler) {
    new CCompiler(compiler, null, List.of(), Overlay.NONE).close();
  }

  @Test
  void aProgramThatSucceedsWithoutCompilingIsRefused() {
    assertThatThrownBy(() -> start(Needs.program("true")))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("lists no macro");
  }

  @Test
  void theCauseIsTheErrorAndNoOptionWithThatWordInIt() {
    String compiler = Needs.program("cc") + " -Wno-error -include absent.h";
    assertThatThrownBy(() -> start(compiler))
        .isInstanceOf(Failure.class)
        .hasMessageMatching(".* does not work: .*error: .*absent\\.h.*");
  }
}
