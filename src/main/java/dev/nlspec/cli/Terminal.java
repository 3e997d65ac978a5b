package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.report.Palette;
import dev.nlspec.report.TextFormat;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Where a command prints: results to standard output, everything else to standard error. */
final class Terminal {
  /** The reader of standard output has gone, as after {@code | head}. */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final OutputStream out;
  private final PrintStream err;
  private final Palette palette;

  Terminal(OutputStream out, OutputStream err, Palette palette) {
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.palette = palette;
  }

  /** Java 17 cannot tell which stream is a terminal, so the launcher says. */
  static Terminal system() {
    boolean colour =
        System.getProperty("nlspec.terminals", "").contains("out")
            && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        colour ? Palette.ANSI : Palette.PLAIN);
  }

  Palette palette() {
    return palette;
  }

  /** Prints a result, as it is. */
  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw new ClosedPipe();
      }
      throw Failure.of("write", Path.of("standard output"), e);
    }
  }

  /** Prints one line that is no result. */
  void say(String line) {
    err.print(Phrases.visible(line) + "\n");
  }

  /** Prints findings beside a result of another kind. */
  void complain(List<Finding> findings) {
    err.print(TextFormat.render(findings, Palette.PLAIN));
  }
}
