package dev.nlspec.io;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A program that has run. */
public final class Subprocess {
  private static final int TIME_LIMIT_SECONDS = 120;

  /** Threads that serve the pipes. They are kept, since a command may run a hundred programs. */
  private static final Executor PIPES =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "nlspec-pipe");
            thread.setDaemon(true);
            return thread;
          });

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
    return run(command, folder, input, environment -> {});
  }

  /** Like {@link #run(List, Path, byte[])}, with a change to the program's environment. */
  static Subprocess run(
      List<String> command, Path folder, byte[] input, Consumer<Map<String, String>> change) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
    builder.environment().put("LC_ALL", "C");
    change.accept(builder.environment());
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new Failure(
          "cannot run " + quote(command.get(0)) + "; is it installed and on PATH?", e);
    }
    FutureTask<Boolean> fed = start(() -> feed(process, input));
    FutureTask<byte[]> out = start(process.getInputStream()::readAllBytes);
    FutureTask<byte[]> err = start(process.getErrorStream()::readAllBytes);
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
    int status = process.exitValue() == 0 && !Parallel.await(fed) ? 1 : process.exitValue();
    return new Subprocess(status, Parallel.await(out), new String(Parallel.await(err), UTF_8));
  }

  private static <T> FutureTask<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    PIPES.execute(task);
    return task;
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
