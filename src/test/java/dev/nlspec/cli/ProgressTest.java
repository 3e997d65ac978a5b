package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.report.Palette;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal terminal(boolean interactive) {
    return new Terminal(OutputStream.nullOutputStream(), err, Palette.PLAIN, interactive);
  }

  @Test
  @Timeout(120)
  void longWorkShowsItsCountOnATerminalAndErasesIt() {
    terminal(true)
        .during(
            "linting",
            3,
            step -> {
              step.run();
              while (!err.toString(UTF_8).contains("linting 1/3")) {
                LockSupport.parkNanos(10_000_000);
              }
              return "done";
            });
    assertThat(err.toString(UTF_8)).matches("(\r\033\\[Klinting [01]/3 \\(\\d+ s\\))+\r\033\\[K");
  }

  @Test
  void aLogGetsNone() {
    assertThat(
            terminal(false)
                .map(
                    "doubling",
                    List.of(1, 2),
                    number -> {
                      LockSupport.parkNanos(700_000_000);
                      return number * 2;
                    }))
        .containsExactly(2, 4);
    assertThat(err.size()).isZero();
  }
}
