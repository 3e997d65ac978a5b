package dev.nlspec.io;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A program that has run. */
public final class Subprocess {
  private static final int TIME_LIMIT_SECONDS = 120;

  private final int status;
  private final byte[] out;
  private final String err;

  private Subprocess(int status, byte[] out, String err) {
    this.status = status;
    this.out = out;
    this.err = err;
  }

  /**
   * Runs a program without a shell and with English messages, and fails if it cannot start or
   * hangs.
   */
  public static Subprocess run(List<String> command, Path folder, byte[] input) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
    builder.environment().put("LC_ALL", "C");
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new Failure(
          "cannot run " + quote(command.get(0)) + "; is it installed and on PATH?", e);
    }
    Supplier<byte[]> out = Parallel.start(process.getInputStream()::readAllBytes);
    Supplier<byte[]> err = Parallel.start(process.getErrorStream()::readAllBytes);
    Supplier<Boolean> fed = Parallel.start(() -> feed(process, input));
    try {
      if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new Failure(
            quote(command.get(0)) + " did not finish in " + TIME_LIMIT_SECONDS + " seconds");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("interrupted", e);
    }
    int status = process.exitValue() == 0 && !fed.get() ? 1 : process.exitValue();
    return new Subprocess(status, out.get(), new String(err.get(), UTF_8));
  }

  /** Returns whether the program took all its input. */
  private static boolean feed(Process process, byte[] input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
      return true;
    } catch (IOException e) {
      return input.length == 0;
    }
  }

  public boolean succeeded() {
    return status == 0;
  }

  public int status() {
    return status;
  }

  /** Returns its standard output. */
  public byte[] bytes() {
    return out.clone();
  }

  public String text() {
    return new String(out, UTF_8);
  }

  public String err() {
    return err;
  }
}
