package dev.nlspec.io;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A program that has run. */
public final class Subprocess {
  /** For programs that are only stopped if they hang. The output must still fit in one array. */
  private static final Allowance AMPLE = new Allowance(120, 2047, Integer.MAX_VALUE);

  /** How often a program that has not ended is looked at. */
  private static final int WATCH_MILLISECONDS = 200;

  /** Threads that serve the pipes. They are kept, since a command may run a hundred programs. */
  private static final Executor PIPES =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "nlspec-pipe");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * The programs that now run within a tight allowance. They are killed when the JVM ends, since
   * nothing would enforce their limits after that.
   */
  private static final Set<Process> WATCHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> WATCHED.forEach(Subprocess::stop)));
  }

  private final int status;
  private final byte[] out;
  private final String err;

  private final @Nullable String excess;

  private Subprocess(int status, byte[] out, String err, @Nullable String excess) {
    this.excess = excess;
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
    Subprocess result = run(command, folder, input, change, AMPLE);
    if (result.excess != null) {
      throw new Failure(quote(command.get(0)) + " " + result.excess);
    }
    return result;
  }

  /** Runs a program in the working folder. Past a limit it is stopped; {@link #excess} says why. */
  public static Subprocess runWithin(Allowance allowance, List<String> command, byte[] input) {
    return run(command, Path.of(""), input, environment -> {}, allowance);
  }

  private static Subprocess run(
      List<String> command,
      Path folder,
      byte[] input,
      Consumer<Map<String, String>> change,
      Allowance allowance) {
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
    int most = allowance.outputMebibytes() << 20;
    FutureTask<byte[]> out = start(() -> drain(process, process.getInputStream(), most));
    FutureTask<byte[]> err = start(() -> drain(process, process.getErrorStream(), most));
    String excess = watch(process, allowance);
    if (excess == null && Math.max(Parallel.await(out).length, Parallel.await(err).length) > most) {
      excess = "wrote more than the limit of " + allowance.outputMebibytes() + " MiB";
    }
    if (excess != null) {
      return new Subprocess(1, new byte[0], "", excess);
    }
    int status = process.exitValue() == 0 && !Parallel.await(fed) ? 1 : process.exitValue();
    return new Subprocess(
        status, Parallel.await(out), new String(Parallel.await(err), UTF_8), null);
  }

  /** Waits for a program to end, or stops it and returns why. */
  private static @Nullable String watch(Process process, Allowance allowance) {
    long start = System.nanoTime();
    if (!allowance.equals(AMPLE)) {
      WATCHED.add(process);
    }
    try {
      while (!process.waitFor(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        String excess = allowance.excessOf(process, Duration.ofNanos(System.nanoTime() - start));
        if (excess != null) {
          stop(process);
          return excess;
        }
      }
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop(process);
      throw new Failure("interrupted", e);
    } finally {
      WATCHED.remove(process);
    }
  }

  /** Reads a stream, and stops the program at the first byte too many. */
  private static byte[] drain(Process process, InputStream stream, int most) throws IOException {
    byte[] bytes = stream.readNBytes(most + 1);
    if (bytes.length > most) {
      stop(process);
    }
    return bytes;
  }

  /**
   * Kills a program and its children. This goes through the handle, because {@link
   * Process#destroyForcibly} would close the pipes while other threads still read them.
   */
  private static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }

  /** Returns the limit at which it was stopped, in words that follow its name, or null. */
  public @Nullable String excess() {
    return excess;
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
