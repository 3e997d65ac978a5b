package dev.nlspec.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.engine.EvidenceOptions;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.io.Parallel;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor with a server of its own, which it reaches through pipes. It watches no files. */
final class Editor implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  final List<String> warnings = new CopyOnWriteArrayList<>();
  final List<String> log = new CopyOnWriteArrayList<>();
  final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
  final TextDocumentService documents;
  final ServerCapabilities offered;

  private final Map<Path, String> texts = new HashMap<>();
  private final Connection connection;
  private final LanguageServer server;
  private final Pipe toServer;
  private final Pipe toEditor;
  private final Supplier<Boolean> orderly;
  private int version;

  Editor() {
    this(null);
  }

  Editor(Path baseline) {
    this(baseline, usualCapabilities());
  }

  Editor(Path baseline, ClientCapabilities capabilities) {
    try {
      toServer = Pipe.open();
      toEditor = Pipe.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    connection =
        new Connection(new Workspace(Setup.USUAL), EvidenceOptions.NONE, baseline, warnings::add);
    orderly =
        Parallel.start(
            () ->
                connection.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toEditor.sink())));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(toEditor.source()),
            Channels.newOutputStream(toServer.sink()),
            Executors.newCachedThreadPool(Parallel::thread),
            null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities);
    offered = answer(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  private static ClientCapabilities usualCapabilities() {
    TextDocumentClientCapabilities onText = new TextDocumentClientCapabilities();
    onText.setPublishDiagnostics(new PublishDiagnosticsCapabilities(true));
    onText.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    onText.setCodeAction(
        new CodeActionCapabilities(new CodeActionLiteralSupportCapabilities(), false));
    return new ClientCapabilities(null, onText, null);
  }

  static <T> T answer(CompletableFuture<T> request) {
    return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  static TextDocumentIdentifier id(Path file) {
    return new TextDocumentIdentifier(file.toUri().toString());
  }

  String text(Path file) {
    return texts.get(file);
  }

  void open(Path file) {
    open(file, TestFiles.read(file));
  }

  void open(Path file, String text) {
    texts.put(file, text);
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(id(file).getUri(), "yaml", ++version, text)));
  }

  /** Replaces the first occurrence of some text. */
  void replace(Path file, String old, String now) {
    int start = text(file).indexOf(old);
    assertThat(start).as("the place of %s", old).isNotNegative();
    replace(file, start, start + old.length(), now);
  }

  void replace(Path file, int start, int end, String now) {
    String text = text(file);
    texts.put(file, text.substring(0, start) + now + text.substring(end));
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id(file).getUri(), ++version),
            List.of(
                new TextDocumentContentChangeEvent(
                    new Range(position(text, start), position(text, end)), now))));
  }

  /** Makes the edits of an answer, which all refer to the text before them. */
  void apply(Path file, List<? extends TextEdit> edits) {
    String text = text(file);
    for (int i = edits.size() - 1; i >= 0; i--) {
      Range range = edits.get(i).getRange();
      replace(
          file,
          offset(text, range.getStart()),
          offset(text, range.getEnd()),
          edits.get(i).getNewText());
    }
  }

  /** Returns the position of the first occurrence of some text. */
  Position at(Path file, String word) {
    return position(text(file), text(file).indexOf(word));
  }

  static Position position(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  static int offset(String text, Position position) {
    Matcher ends = Pattern.compile("\r\n|\r|\n").matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      assertThat(ends.find()).as("line %d exists", position.getLine()).isTrue();
      start = ends.end();
    }
    assertThat(start + position.getCharacter())
        .as("the offset of %s", position)
        .isLessThanOrEqualTo(ends.find() ? ends.start() : text.length());
    return start + position.getCharacter();
  }

  /** Returns the text in a range. */
  String cut(Path file, Range range) {
    String text = text(file);
    return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()));
  }

  /** Returns the diagnostics once the server has dealt with all edits so far. */
  List<Diagnostic> diagnostics(Path file) {
    answer(documents.documentHighlight(new DocumentHighlightParams(id(file), new Position(0, 0))));
    PublishDiagnosticsParams last = published.get(id(file).getUri());
    return last == null ? List.of() : last.getDiagnostics();
  }

  List<String> rules(Path file) {
    return diagnostics(file).stream()
        .map(each -> each.getCode() == null ? "" : each.getCode().getLeft())
        .toList();
  }

  /** Waits until a file has diagnostics of just these rules. */
  void awaitRules(Path file, String... wanted) {
    await(() -> rules(file), rules -> rules.equals(List.of(wanted)));
  }

  <T> T await(Supplier<T> look, Predicate<T> wanted) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    T seen = look.get();
    while (!wanted.test(seen)) {
      assertThat(end - System.nanoTime())
          .as("time left, with %s and %s", seen, warnings)
          .isPositive();
      LockSupport.parkNanos(20_000_000);
      seen = look.get();
    }
    return seen;
  }

  /** Returns the code actions, by title, on the line of some text. */
  Map<String, List<TextEdit>> actions(Path file, String word, String... only) {
    Position at = at(file, word);
    CodeActionContext context =
        new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    Map<String, List<TextEdit>> actions = new LinkedHashMap<>();
    answer(documents.codeAction(new CodeActionParams(id(file), new Range(at, at), context)))
        .forEach(
            action ->
                actions.put(
                    action.getRight().getTitle(),
                    action.getRight().getEdit().getChanges().get(id(file).getUri())));
    return actions;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.put(params.getUri(), params);
  }

  @Override
  public void showMessage(MessageParams params) {
    warnings.add(params.getMessage());
  }

  @Override
  public void logMessage(MessageParams params) {
    log.add(params.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {
    warnings.add("telemetry: " + event);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    throw new UnsupportedOperationException();
  }

  /** Ends the server, and fails if it has given a warning that the test has not taken away. */
  @Override
  public void close() throws IOException {
    answer(server.shutdown());
    server.exit();
    assertThat(orderly.get()).isTrue();
    connection.close();
    toServer.sink().close();
    toEditor.sink().close();
    assertThat(warnings).isEmpty();
  }
}
