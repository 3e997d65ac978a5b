package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Parallel;
import dev.nlspec.lint.Linter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the findings of an editor's open files up to date. No method waits: the linter and the
 * answers to questions run on one thread, and all that is slow on others. Internal.
 */
public final class EditSession implements AutoCloseable {
  /** How often the files that bear on the specs are looked at. Editors need not watch them. */
  private static final int LOOK_MILLISECONDS = 500;

  /** The pause in typing after which a long text is searched for the slips behind its errors. */
  private static final int SEARCH_MILLISECONDS = 50;

  /** Takes what the session has to say, on any thread. Internal. */
  public interface Listener {
    /**
     * Takes all findings of a revision, in place of the file's earlier ones.
     *
     * @param fault why it could not be checked, or null
     */
    void show(Revision revision, List<Finding> findings, @Nullable String fault);

    /** Takes something that the user must know. */
    void warn(String message);

    /** Takes something that the user may want to look up. */
    void log(String message);
  }

  /** The text has changed since a question was asked. Internal. */
  public static final class Outdated extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final LiveSettings settings;
  private final Listener listener;
  private final Background background;
  private final ScheduledExecutorService foreground =
      Executors.newSingleThreadScheduledExecutor(Parallel::thread);
  private final ScheduledExecutorService searcher =
      Executors.newSingleThreadScheduledExecutor(Parallel::thread);
  private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
  private final Set<OpenFile> shown = new HashSet<>();
  private final Map<OpenFile, List<String>> accounts = new HashMap<>();
  private final Set<String> warnings = ConcurrentHashMap.newKeySet();

  /** Fails if the baseline cannot be read. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
  public EditSession(
      Workspace workspace, EvidenceOptions evidence, @Nullable Path baseline, Listener listener) {
    this.settings = new LiveSettings(workspace, evidence, baseline);
    this.listener = listener;
    this.background =
        new Background(
            settings,
            (file, order, outcome) -> soon(() -> accept(file, order, outcome)),
            this::complain);
    foreground.scheduleWithFixedDelay(
        () -> look(false), LOOK_MILLISECONDS, LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
    soon(Linter::prepare);
  }

  /** Returns the last revision of a file, if it is open. */
  public Optional<Revision> latest(String id) {
    return Optional.ofNullable(files.get(id)).map(OpenFile::latest);
  }

  /** Takes the first or the next revision of a file. It may be a schema or a configuration too. */
  public void edit(Revision revision) {
    settings.workspace().edit(revision.file(), revision.text().text());
    OpenFile file = files.get(revision.id());
    if (file == null) {
      files.put(revision.id(), new OpenFile(settings, revision));
    } else {
      file.add(revision);
    }
    soon(this::update);
  }

  /** Closes a file, and takes its findings back. */
  public void discard(String id) {
    OpenFile file = files.remove(id);
    if (file != null) {
      settings.workspace().discard(file.latest().file());
      soon(
          () -> {
            background.withdraw(file);
            background.keepOnly(files.values());
            accounts.remove(file);
            // It may be open again by now.
            if (shown.remove(file) && shown.stream().noneMatch(now -> now.equals(files.get(id)))) {
              listener.show(file.latest(), List.of(), null);
            }
            update();
          });
    }
  }

  /** Looks at once for changes of the files on disk. */
  public void refresh() {
    look(true);
  }

  private void look(boolean urgent) {
    soon(
        () -> {
          update();
          background.look(urgent);
        });
  }

  /**
   * Asks about a file as it is now. The question is dropped if the answer is cancelled first, and
   * the answer fails with {@link Outdated} if the file changes first.
   *
   * @param otherwise the answer for a file that is not open, or is no spec
   */
  @SuppressWarnings("NullAway") // The protocol's answer for "nothing" is null.
  public <T> CompletableFuture<T> ask(
      String id, Function<Analysis, @Nullable T> question, @Nullable T otherwise) {
    OpenFile file = files.get(id);
    if (file == null) {
      return CompletableFuture.completedFuture(otherwise);
    }
    CompletableFuture<T> answer = new CompletableFuture<>();
    Revision asked = file.latest();
    soon(
        () -> {
          try {
            if (!answer.isDone()) {
              if (!asked.equals(file.latest()) || !asked.equals(file.checked())) {
                throw new Outdated();
              }
              answer.complete(file.isSpec() ? question.apply(file.analysis()) : otherwise);
            }
          } catch (Outdated | Failure e) {
            answer.completeExceptionally(e);
          } catch (RuntimeException | Error e) {
            answer.completeExceptionally(new Failure(words(e), e));
          }
        });
    return answer;
  }

  private void soon(Runnable work) {
    foreground.execute(guarded(work));
  }

  private Runnable guarded(Runnable work) {
    return () -> {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        complain(e);
      }
    };
  }

  /** Lints the last revision of each file that needs it, and skips the revisions before it. */
  private void update() {
    int generation = settings.refresh();
    for (OpenFile file : files.values()) {
      if (file.update(generation)) {
        carryOn(file);
      }
    }
  }

  /** Shows what the linter has found, and starts the work that follows. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
  private void carryOn(OpenFile file) {
    show(file);
    file.order()
        .ifPresentOrElse(order -> background.order(file, order), () -> background.withdraw(file));
    file.search()
        .ifPresent(
            order ->
                searcher.schedule(
                    guarded(() -> search(file, order)),
                    SEARCH_MILLISECONDS,
                    TimeUnit.MILLISECONDS));
  }

  private void search(OpenFile file, OpenFile.Order order) {
    BooleanSupplier wanted = () -> order.revision().equals(file.latest());
    if (wanted.getAsBoolean()) {
      List<Finding> findings = settings.lint(order.spec(), wanted);
      soon(
          () -> {
            if (wanted.getAsBoolean() && isOpen(file) && file.acceptSearch(order, findings)) {
              carryOn(file);
            }
          });
    }
  }

  private boolean isOpen(OpenFile file) {
    return file.equals(files.get(file.latest().id()));
  }

  private void accept(OpenFile file, OpenFile.Order order, LiveEvidence.Outcome outcome) {
    // If the settings have changed since the order, the file will be checked again.
    if (!isOpen(file) || order.generation() != settings.refresh()) {
      return;
    }
    List<Finding> before = file.findings();
    file.accept(order, outcome.findings(), outcome.dossier());
    if (!before.equals(file.findings())) {
      show(file);
    }
    outcome.obstacles().forEach(this::warnOnce);
    if (!outcome.account().equals(accounts.put(file, outcome.account()))) {
      outcome.account().forEach(line -> listener.log(order.spec().file() + ": " + line));
    }
  }

  private void show(OpenFile file) {
    if (file.checked().equals(file.latest()) && (file.isSpec() || shown.remove(file))) {
      listener.show(file.checked(), file.findings(), file.fault());
      if (file.isSpec()) {
        shown.add(file);
      }
    }
  }

  private void complain(Throwable trouble) {
    if (!foreground.isShutdown()) {
      warnOnce(words(trouble));
    }
  }

  private static String words(Throwable trouble) {
    if (trouble instanceof OutOfMemoryError) {
      return "out of memory; raise the limit, as with NLSPEC_JAVA_OPTS=-Xmx2g";
    }
    return trouble instanceof Failure
        ? String.valueOf(trouble.getMessage())
        : Failure.internal(trouble);
  }

  private void warnOnce(String message) {
    if (warnings.add(message)) {
      listener.warn(message);
    }
  }

  /** Runs something once the questions so far have their answers. */
  public void afterAnswers(Runnable work) {
    soon(work);
  }

  @Override
  public void close() {
    foreground.shutdownNow();
    searcher.shutdownNow();
    background.close();
  }
}
