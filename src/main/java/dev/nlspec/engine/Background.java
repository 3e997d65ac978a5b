package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Pace;
import dev.nlspec.io.Parallel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Runs the header, code and diff checks of a session on a thread of their own. */
final class Background implements AutoCloseable {
  /** The pause in typing after which the checks start. */
  private static final int PAUSE_MILLISECONDS = 250;

  /** How long an interrupted check is waited for, since it may still write temporary files. */
  private static final int STOP_SECONDS = 2;

  /** The pause before a check that has failed is tried again. */
  private static final Duration RETRY_PAUSE = Duration.ofSeconds(30);

  /** Takes the outcome for a version. It is called on the background's thread. */
  interface Receiver {
    void take(OpenFile file, OpenFile.Order order, LiveEvidence.Outcome outcome);
  }

  private final LiveSettings settings;
  private final Receiver receiver;
  private final Consumer<Throwable> trouble;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Parallel::thread);
  private final Map<OpenFile, OpenFile.Order> orders = new ConcurrentHashMap<>();
  private final Set<OpenFile> due = ConcurrentHashMap.newKeySet();
  private final Set<OpenFile> failed = ConcurrentHashMap.newKeySet();
  private final Map<Path, LiveEvidence> byFolder = new ConcurrentHashMap<>();
  private final AtomicLong lastOrder = new AtomicLong(System.nanoTime());
  private final Pace retries = new Pace(RETRY_PAUSE);
  private int generation;

  Background(LiveSettings settings, Receiver receiver, Consumer<Throwable> trouble) {
    this.settings = settings;
    this.receiver = receiver;
    this.trouble = trouble;
  }

  /** Asks for a version to be checked, in place of any earlier one of its file. */
  void order(OpenFile file, OpenFile.Order order) {
    orders.put(file, order);
    due.add(file);
    lastOrder.set(System.nanoTime());
    after(PAUSE_MILLISECONDS, this::checkIfQuiet);
  }

  void withdraw(OpenFile file) {
    orders.remove(file);
    due.remove(file);
    failed.remove(file);
  }

  /** Checks again where the evidence has changed. Unless it is urgent, this may be put off. */
  void look(boolean urgent) {
    after(
        0,
        () -> {
          Set<Path> outdated = new HashSet<>();
          byFolder.forEach(
              (folder, evidence) -> {
                if (evidence.isOutdated(urgent)) {
                  outdated.add(folder);
                }
              });
          // What a failed check has read is not known, so it is simply tried again.
          if (retries.ask(urgent, () -> !failed.isEmpty())) {
            failed.forEach(file -> outdated.add(folderOf(file)));
          }
          outdated.forEach(this::drop);
          orders.keySet().stream()
              .filter(file -> outdated.contains(folderOf(file)))
              .forEach(due::add);
          checkIfQuiet();
        });
  }

  /** Frees the evidence of the folders that have no open file. */
  void keepOnly(Collection<OpenFile> open) {
    after(
        0,
        () ->
            byFolder.keySet().stream()
                .filter(folder -> open.stream().noneMatch(file -> folderOf(file).equals(folder)))
                .toList()
                .forEach(this::drop));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
  private void after(int milliseconds, Runnable work) {
    thread.schedule(
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error e) {
            trouble.accept(e);
          }
        },
        milliseconds,
        TimeUnit.MILLISECONDS);
  }

  /** Works off the orders, unless the user is typing. */
  private void checkIfQuiet() {
    for (OpenFile file : List.copyOf(due)) {
      if (System.nanoTime() - lastOrder.get() < TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLISECONDS)) {
        return;
      }
      due.remove(file);
      OpenFile.Order order = orders.get(file);
      if (order != null && order.revision().equals(file.latest())) {
        receiver.take(file, order, check(file, order));
      }
    }
  }

  private LiveEvidence.Outcome check(OpenFile file, OpenFile.Order order) {
    Path folder = folderOf(file);
    if (generation < order.generation()) {
      generation = order.generation();
      List.copyOf(byFolder.keySet()).forEach(this::drop);
    } else if (byFolder.containsKey(folder) && byFolder.get(folder).isWorn()) {
      drop(folder);
    }
    failed.remove(file);
    try {
      return byFolder
          .computeIfAbsent(folder, key -> new LiveEvidence(settings, order.spec().file()))
          .check(order.spec());
    } catch (Failure e) {
      failed.add(file);
      return new LiveEvidence.Outcome(
          order.linted(),
          null,
          List.of(),
          List.of("headers, code and wire breaks are not checked: " + e.getMessage()));
    }
  }

  private static Path folderOf(OpenFile file) {
    return file.latest().file().resolveSibling("");
  }

  private void drop(Path folder) {
    LiveEvidence evidence = byFolder.remove(folder);
    if (evidence != null) {
      evidence.close();
    }
  }

  /**
   * Stops the work, stores the evidence in the cache and removes the compiler's temporary files. A
   * second caller, such as a shutdown hook, waits for the first.
   */
  @Override
  public synchronized void close() {
    thread.shutdownNow();
    try {
      thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List.copyOf(byFolder.keySet()).forEach(this::drop);
  }
}
