package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Parallel;
import dev.nlspec.report.Palette;
import dev.nlspec.report.TextFormat;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Where a command prints: results to standard output, everything else to standard error. */
final class Terminal {
  /** The reader of standard output has gone, as after {@code | head}. */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Palette palette;
  private final boolean showsProgress;
  private @Nullable List<String> held;

  /** Makes a terminal with empty input. */
  Terminal(OutputStream out, OutputStream err, Palette palette, boolean showsProgress) {
    this(InputStream.nullInputStream(), out, err, palette, showsProgress);
  }

  Terminal(
      InputStream in, OutputStream out, OutputStream err, Palette palette, boolean showsProgress) {
    this.in = in;
    this.showsProgress = showsProgress;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.palette = palette;
  }

  /** Java 17 cannot tell which stream is a terminal, so the launcher passes that in a property. */
  static Terminal system() {
    String terminals =
        "dumb".equals(System.getenv("TERM")) ? "" : System.getProperty("nlspec.terminals", "");
    boolean colour =
        terminals.contains("out") && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        colour ? Palette.ANSI : Palette.PLAIN,
        terminals.contains("err"));
  }

  Palette palette() {
    return palette;
  }

  /** Returns standard input; if it is past the limit, one byte more than the limit. */
  byte[] read(int limit) {
    try {
      return in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw Failure.of("read", Path.of("standard input"), e);
    }
  }

  /** Returns standard input, for a command that speaks a protocol. */
  InputStream input() {
    return in;
  }

  /** Returns standard output, for a command that speaks a protocol. */
  OutputStream output() {
    return out;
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

  /**
   * Runs a command without progress, and prints what it {@link #say says} only if it does not pass.
   */
  int quietly(IntSupplier command) {
    List<String> lines = new ArrayList<>();
    held = lines;
    try {
      int status = command.getAsInt();
      if (status == Subcommand.CLEAN) {
        lines.clear();
      }
      return status;
    } finally {
      held = null;
      lines.forEach(this::warn);
    }
  }

  /** Prints one line that is no result. */
  void say(String line) {
    if (held == null) {
      warn(line);
    } else {
      held.add(line);
    }
  }

  /** Prints one line that is no result, even for a quiet command that passes. */
  void warn(String line) {
    err.print(Phrases.visible(line) + "\n");
  }

  /**
   * Does work that prints nothing, with a status line if it takes long.
   *
   * @param steps how often the work will call the {@code Runnable} that it is given
   */
  <R> R during(String activity, int steps, Function<Runnable, R> work) {
    if (!showsProgress || held != null) {
      return work.apply(() -> {});
    }
    try (Progress progress = new Progress(err, activity, steps)) {
      return work.apply(progress::step);
    }
  }

  /** Like {@link Parallel#map}, with a status line if it takes long. */
  <T, R> List<R> map(String activity, List<T> inputs, Function<T, R> work) {
    return during(
        activity,
        inputs.size(),
        step ->
            Parallel.map(
                inputs,
                input -> {
                  R result = work.apply(input);
                  step.run();
                  return result;
                }));
  }

  /** Prints findings beside a result of another kind. */
  void complain(List<Finding> findings) {
    err.print(TextFormat.render(findings, Palette.PLAIN));
  }
}
