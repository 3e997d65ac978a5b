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
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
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
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(Server.class));
    MessageJsonHandler json = new MessageJsonHandler(methods);
    MessageConsumer output = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    RemoteEndpoint endpoint =
        new RemoteEndpoint(output, ServiceEndpoints.toEndpoint(server), Server::errorOf);
    endpoint.setJsonHandler(json);
    client.connect(ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class));

    Inbox inbox = new Inbox(new BufferedInputStream(in), json, endpoint, this::complain);
    FutureTask<Void> listening =
        new FutureTask<>(() -> inbox.listen(server.gate(endpoint, output)), null);
    Handler log = new Complaints(this::complain);
    LIBRARY_LOG.setUseParentHandlers(false);
    LIBRARY_LOG.addHandler(log);
    try {
      Parallel.thread(listening).start();
      return server.awaitEnd(listening);
    } finally {
      LIBRARY_LOG.removeHandler(log);
    }
  }

  private void complain(String message) {
    complaints.accept(Client.NAME + ": " + message.lines().findFirst().orElse(""));
  }

  @Override
  public void close() {
    session.close();
  }

  /** Passes on the library's warnings, without their stack traces. */
  private static final class Complaints extends Handler {
    private final Consumer<String> lines;

    Complaints(Consumer<String> lines) {
      this.lines = lines;
    }

    @Override
    public void publish(LogRecord entry) {
      String message = String.valueOf(entry.getMessage());
      // A cancellation may arrive after its request has been answered.
      if (entry.getLevel().intValue() >= Level.WARNING.intValue()
          && !message.startsWith("Unmatched cancel")) {
        lines.accept(message);
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
