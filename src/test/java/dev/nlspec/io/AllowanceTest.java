package dev.nlspec.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that waits, floods or swells is stopped. */
class AllowanceTest {
  private static Subprocess run(int seconds, String script) {
    return Subprocess.runWithin(
        new Allowance(seconds, 1, 32), List.of("sh", "-c", script), new byte[0]);
  }

  @Test
  void aCompilerThatWaitsOnAPipe(@TempDir Path folder) {
    Outcome.of(folder, Needs.program("mkfifo"), "pipe.h").exits(0);
    Subprocess result =
        Subprocess.runWithin(
            new Allowance(1, 1, 512),
            List.of(Needs.program("cc").toString(), "-E", "-I" + folder, "-x", "c", "-"),
            "#include <pipe.h>\n".getBytes(UTF_8));
    assertThat(result.excess()).isEqualTo("did not finish in 1 second");
    assertThat(result.succeeded()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "yes >&2"})
  void aFlood(String script) {
    assertThat(run(100, script).excess()).isEqualTo("wrote more than the limit of 1 MiB");
  }

  @Test
  void aChildThatHoldsTooMuch() {
    Assumptions.assumeTrue(
        Files.exists(Path.of("/proc/self/status")), "only /proc tells the memory");
    assertThat(run(100, "dd if=/dev/zero of=/dev/null bs=64M; true").excess())
        .isEqualTo("took more than the limit of 32 MiB of memory");
  }

  @Test
  void outputAtTheLimitIsWhole() {
    assertThat(run(100, "head -c 1048576 /dev/zero").bytes()).hasSize(1 << 20);
  }
}
