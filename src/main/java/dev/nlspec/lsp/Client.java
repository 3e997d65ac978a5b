package dev.nlspec.lsp;

import dev.nlspec.engine.EditSession;
import dev.nlspec.engine.Revision;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end: what it understands, and the messages that go to it unasked. */
final class Client implements EditSession.Listener {
  static final String NAME = "nlspec-doc";

  private volatile @Nullable LanguageClient remote;

  private volatile Optional<ClientCapabilities> abilities = Optional.empty();

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void learn(@Nullable ClientCapabilities capabilities) {
    abilities = Optional.ofNullable(capabilities);
  }

  private Optional<TextDocumentClientCapabilities> onText() {
    return abilities.map(ClientCapabilities::getTextDocument);
  }

  boolean preparesRenames() {
    return onText()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean nestsSymbols() {
    return onText()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /** Returns edits of a revision, in a form that no later one takes, if the editor knows that. */
  WorkspaceEdit edit(Revision revision, List<Edit> edits) {
    List<TextEdit> changes = Positions.edits(edits);
    if (!abilities
        .map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false)) {
      return new WorkspaceEdit(Map.of(revision.id(), changes));
    }
    return new WorkspaceEdit(
        List.of(
            Either.forLeft(
                new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(revision.id(), revision.version()),
                    changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
  }

  @Override
  public void show(Revision revision, List<Finding> findings, @Nullable String fault) {
    List<Diagnostic> diagnostics =
        fault == null
            ? findings.stream().map(finding -> diagnostic(revision, finding)).toList()
            : List.of(
                new Diagnostic(
                    Positions.range(revision.text().lineSpan(1)),
                    "this spec cannot be checked: " + fault,
                    DiagnosticSeverity.Error,
                    NAME));
    remote()
        .publishDiagnostics(
            new PublishDiagnosticsParams(revision.id(), diagnostics, revision.version()));
  }

  static Diagnostic diagnostic(Revision revision, Finding finding) {
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.range(finding.span()),
            finding.message() + (finding.help() == null ? "" : "\nhelp: " + finding.help()),
            switch (finding.severity()) {
              case ERROR -> DiagnosticSeverity.Error;
              case WARNING -> DiagnosticSeverity.Warning;
              case NOTE -> DiagnosticSeverity.Information;
            },
            NAME,
            finding.rule());
    if (!finding.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.related().stream().map(other -> related(revision, finding, other)).toList());
    }
    return diagnostic;
  }

  /** A place in an old version is no file to open, so it is named at the finding's own place. */
  private static DiagnosticRelatedInformation related(
      Revision revision, Finding finding, Finding.Related other) {
    String name = other.span().source().name();
    Range range = Positions.range(other.span());
    if (name.equals(revision.file().toString())) {
      return new DiagnosticRelatedInformation(new Location(revision.id(), range), other.label());
    }
    return new File(name).isFile()
        ? new DiagnosticRelatedInformation(
            new Location(Uris.of(Path.of(name)), range), other.label())
        : new DiagnosticRelatedInformation(
            new Location(revision.id(), Positions.range(finding.span())),
            other.span() + ": " + other.label());
  }

  @Override
  public void warn(String message) {
    remote().showMessage(new MessageParams(MessageType.Warning, NAME + ": " + message));
  }

  @Override
  public void log(String message) {
    remote().logMessage(new MessageParams(MessageType.Info, message));
  }

  private LanguageClient remote() {
    return Objects.requireNonNull(remote);
  }
}
