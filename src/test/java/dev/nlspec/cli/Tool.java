package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.report.Palette;
import dev.nlspec.testing.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** Runs the command line inside the test's JVM. */
public final class Tool {
  private Tool() {}

  public static Outcome run(Object... arguments) {
    return feed(new byte[0], arguments);
  }

  /** Runs a command with some standard input. */
  static Outcome feed(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status =
        Main.start(
            new Terminal(new ByteArrayInputStream(input), out, err, Palette.PLAIN, false), words);
    Outcome outcome = new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    assertThat(outcome.err()).as(String.join(" ", words)).doesNotContain("internal error", "\tat ");
    return outcome;
  }
}
