package dev.nlspec.lsp;

import dev.nlspec.engine.EditSession;
import dev.nlspec.engine.EvidenceOptions;
import dev.nlspec.engine.Workspace;
import dev.nlspec.io.Parallel;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** One editor's connection to the language server. Internal. */
public final class Connection implements AutoCloseable {
  /** Java keeps a logger, and so its settings, only while something refers to it. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final Client client = new Client();
  private final EditSession session;
  private final Consumer<String> complaints;

  /**
   * Fails if the baseline cannot be read.
   *
   * @param complaints takes a line for each message that breaks the protocol
   */
  public Connection(
      Workspace workspace,
      EvidenceOptions evidence,
      @Nullable Path baseline,
      Consumer<String> complaints) {
    this.session = new EditSession(workspace, evidence, baseline, client);
    this.complaints = complaints;
  }

  /** Serves until the editor leaves, and returns whether it has asked for a shutdown first. */
  public boolean serve(InputStream in, OutputStream out) {
    Server server = new Server(session, client);
    Launcher<LanguageClient> launcher =
        new Launcher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(in))
            .setOutput(new BufferedOutputStream(out))
            .setExecutorService(Executors.newCachedThreadPool(Parallel::thread))
            .wrapMessages(server::guard)
            .setExceptionHandler(Server::errorOf)
            .create();
    client.connect(launcher.getRemoteProxy());
    Handler log = new Complaints(complaints);
    LIBRARY_LOG.setUseParentHandlers(false);
    LIBRARY_LOG.addHandler(log);
    try {
      return server.awaitEnd(launcher.startListening());
    } finally {
      LIBRARY_LOG.removeHandler(log);
    }
  }

  @Override
  public void close() {
    session.close();
  }

  /** Turns the library's log into single lines, without stack traces. */
  private static final class Complaints extends Handler {
    private final Consumer<String> lines;

    Complaints(Consumer<String> lines) {
      this.lines = lines;
    }

    @Override
    public void publish(LogRecord entry) {
      String message = String.valueOf(entry.getMessage());
      // To cancel a request that has its answer already is no fault.
      if (entry.getLevel().intValue() >= Level.WARNING.intValue()
          && !message.startsWith("Unmatched cancel")) {
        lines.accept("nlspec-doc: " + message.lines().findFirst().orElse(""));
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
