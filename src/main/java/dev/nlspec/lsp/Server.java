package dev.nlspec.lsp;

import dev.nlspec.engine.EditSession;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Version;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of the server, from {@code initialize} to {@code exit}. */
final class Server implements LanguageServer {
  private static final int WATCH_MILLISECONDS = 200;
  private static final int LAST_ANSWERS_SECONDS = 5;

  private final EditSession session;
  private final Client client;
  private final Documents documents;
  private final CountDownLatch exit = new CountDownLatch(1);
  private volatile Optional<ProcessHandle> editor = Optional.empty();
  private volatile boolean initialized;
  private volatile boolean shutDown;

  Server(EditSession session, Client client) {
    this.session = session;
    this.client = client;
    this.documents = new Documents(session, client);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    initialized = true;
    client.learn(params.getCapabilities());
    // An editor outside this container has a process that cannot be seen, and is not watched.
    editor = Optional.ofNullable(params.getProcessId()).flatMap(id -> ProcessHandle.of(id));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo(Client.NAME, Version.number())));
  }

  private ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setPositionEncoding(PositionEncodingKind.UTF16);
    offered.setTextDocumentSync(sync);
    offered.setInlayHintProvider(true);
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setDeclarationProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentSymbolProvider(true);
    if (client.abilities().preparesRenames()) {
      offered.setRenameProvider(new RenameOptions(true));
    } else {
      offered.setRenameProvider(true);
    }
    offered.setCompletionProvider(new CompletionOptions(false, List.of(" ", "[")));
    if (client.abilities().takesActionsWithEdits()) {
      offered.setCodeActionProvider(
          new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll)));
    }
    offered.setDocumentFormattingProvider(true);
    return offered;
  }

  /**
   * Returns the way in for the editor's messages. Before {@code initialize} and after {@code
   * shutdown}, it refuses requests and drops all notifications but {@code exit}.
   */
  MessageConsumer gate(MessageConsumer handler, MessageConsumer output) {
    return message -> {
      if (message instanceof RequestMessage request) {
        ResponseError refusal = refusalOf(request.getMethod());
        if (refusal == null) {
          handler.consume(request);
        } else {
          ResponseMessage response = new ResponseMessage();
          response.setRawId(request.getRawId());
          response.setError(refusal);
          output.consume(response);
        }
      } else if ((initialized && !shutDown)
          || (message instanceof NotificationMessage notice && notice.getMethod().equals("exit"))) {
        handler.consume(message);
      }
    };
  }

  /** Returns why a request comes at the wrong time, or null. */
  private @Nullable ResponseError refusalOf(String method) {
    boolean initializes = method.equals("initialize");
    if (shutDown) {
      return error(ResponseErrorCode.InvalidRequest, "the server is shut down");
    }
    if (initialized && initializes) {
      return error(ResponseErrorCode.InvalidRequest, "the server is initialized already");
    }
    return initialized || initializes
        ? null
        : error(ResponseErrorCode.ServerNotInitialized, "'initialize' must come first");
  }

  private static ResponseError error(ResponseErrorCode code, @Nullable String message) {
    return new ResponseError(code, message, null);
  }

  /** Returns the protocol's error for what a request has failed with. */
  static ResponseError errorOf(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null && !(cause instanceof Failure)) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    if (cause instanceof UnsupportedOperationException) {
      return error(ResponseErrorCode.MethodNotFound, "the server does not offer this");
    }
    if (cause instanceof EditSession.Outdated) {
      return error(ResponseErrorCode.ContentModified, "the text has changed");
    }
    return cause instanceof Failure
        ? error(ResponseErrorCode.RequestFailed, cause.getMessage())
        : error(ResponseErrorCode.InvalidParams, "the request lacks a part, or has a wrong one");
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    CompletableFuture<Object> done = new CompletableFuture<>();
    session.afterAnswers(() -> done.complete(null));
    return done;
  }

  @Override
  public void exit() {
    exit.countDown();
  }

  /**
   * Waits for {@code exit}, the end of the input or the death of the editor, and returns whether a
   * shutdown came first.
   */
  boolean awaitEnd(Future<Void> listening) {
    try {
      while (!exit.await(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        if (listening.isDone() || !editor.map(ProcessHandle::isAlive).orElse(true)) {
          break;
        }
      }
      // An editor that has not waited for its last answers still gets them, if they are quick.
      CountDownLatch answered = new CountDownLatch(1);
      session.afterAnswers(answered::countDown);
      answered.await(LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
      return shutDown;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        session.refresh();
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.refresh();
      }
    };
  }
}
