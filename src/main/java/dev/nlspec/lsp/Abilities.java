package dev.nlspec.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** The optional parts of the protocol that an editor says it understands. */
record Abilities(@Nullable ClientCapabilities declared) {
  private Optional<TextDocumentClientCapabilities> onText() {
    return Optional.ofNullable(declared).map(ClientCapabilities::getTextDocument);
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

  boolean takesRelatedPlaces() {
    return onText()
        .map(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  /** Without this, a code action can only be a command for the server to run. */
  boolean takesActionsWithEdits() {
    return onText()
        .map(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean takesVersionedEdits() {
    return Optional.ofNullable(declared)
        .map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false);
  }

  boolean rendersHovers() {
    return onText()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .contains(MarkupKind.MARKDOWN);
  }

  boolean rendersCompletionDocs() {
    return onText()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getDocumentationFormat)
        .orElse(List.of())
        .contains(MarkupKind.MARKDOWN);
  }
}
