package dev.nlspec.lsp;

import dev.nlspec.editor.Answer;
import dev.nlspec.editor.Assistant;
import dev.nlspec.editor.Heading;
import dev.nlspec.editor.Occurrence;
import dev.nlspec.editor.OldName;
import dev.nlspec.engine.Analysis;
import dev.nlspec.engine.EditSession;
import dev.nlspec.engine.Revision;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The editor's messages about its documents. */
final class Documents implements TextDocumentService {
  private final EditSession session;
  private final Client client;

  Documents(EditSession session, Client client) {
    this.session = session;
    this.client = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Path file = Uris.pathOf(item.getUri());
    session.edit(
        new Revision(
            item.getUri(), file, item.getVersion(), new Source(file.toString(), item.getText())));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier document = params.getTextDocument();
    Revision last = session.latest(document.getUri()).orElse(null);
    if (last != null) {
      Source text = last.text();
      for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
        Span span =
            change.getRange() == null ? text.whole() : Positions.span(text, change.getRange());
        text = Edit.apply(text, List.of(new Edit(span, change.getText())));
      }
      int version = Objects.requireNonNullElse(document.getVersion(), last.version());
      session.edit(new Revision(last.id(), last.file(), version, text));
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.discard(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.refresh();
  }

  /** Returns the session's own future: cancelling one derived from it would not drop the work. */
  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier document,
      @Nullable T otherwise,
      Function<Analysis, @Nullable T> question) {
    return session.ask(document.getUri(), question, otherwise);
  }

  private <T> CompletableFuture<T> askAt(
      TextDocumentPositionParams params,
      @Nullable T otherwise,
      BiFunction<Assistant, Integer, @Nullable T> question) {
    Position position = Objects.requireNonNull(params.getPosition());
    return ask(
        params.getTextDocument(),
        otherwise,
        spec ->
            question.apply(assistant(spec), Positions.offset(spec.revision().text(), position)));
  }

  /** A part that is missed here is the editor's fault; missed later, it would count as a bug. */
  private static Range requireEnds(Range range) {
    Objects.requireNonNull(range.getStart());
    Objects.requireNonNull(range.getEnd());
    return range;
  }

  private static Assistant assistant(Analysis spec) {
    return new Assistant(spec.lastGood(), spec.revision().text(), spec.dossier());
  }

  private static <T> T granted(Answer<T> answer) {
    if (answer instanceof Answer.Given<T> given) {
      return given.value();
    }
    throw new Failure(((Answer.Refused<T>) answer).reason());
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    Range range = requireEnds(params.getRange());
    return ask(
        params.getTextDocument(),
        List.of(),
        spec -> {
          Span part = Positions.span(spec.revision().text(), range);
          return assistant(spec).hints(part.start(), part.end()).stream()
              .map(hint -> Items.hint(part.source(), hint))
              .toList();
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return askAt(
        params,
        null,
        (assistant, at) ->
            assistant
                .hover(at)
                .map(
                    found ->
                        new Hover(
                            Items.markup(found.markdown(), client.abilities().rendersHovers()),
                            Positions.range(found.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return askAt(
        params,
        null,
        (assistant, at) -> Either.forLeft(locations(params, assistant.definitions(at).stream())));
  }

  private static List<Location> locations(TextDocumentPositionParams params, Stream<Span> spans) {
    return spans
        .map(span -> new Location(params.getTextDocument().getUri(), Positions.range(span)))
        .toList();
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      declaration(DeclarationParams params) {
    return askAt(
        params,
        null,
        (assistant, at) ->
            Either.forLeft(assistant.declarations(at).stream().map(Items::location).toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return askAt(
        params,
        List.of(),
        (assistant, at) ->
            locations(
                params,
                assistant.occurrences(at).stream()
                    .filter(occurrence -> all || !occurrence.isDeclaration())
                    .map(Occurrence::span)));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return askAt(
        params,
        List.of(),
        (assistant, at) -> assistant.occurrences(at).stream().map(Items::highlight).toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return ask(
        params.getTextDocument(),
        List.of(),
        spec -> {
          Stream<Heading> headings = assistant(spec).outline().stream();
          return client.abilities().nestsSymbols()
              ? headings
                  .map(Items::symbol)
                  .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                  .toList()
              : headings
                  .flatMap(heading -> Items.flat(spec.revision().id(), heading, null))
                  .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                  .toList();
        });
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return askAt(
        params,
        null,
        (assistant, at) -> {
          OldName old = granted(assistant.prepareRename(at));
          return Either3.forSecond(
              new PrepareRenameResult(Positions.range(old.span()), old.name()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    Position position = Objects.requireNonNull(params.getPosition());
    String name = Objects.requireNonNull(params.getNewName());
    return ask(
        params.getTextDocument(),
        null,
        spec -> {
          int at = Positions.offset(spec.revision().text(), position);
          return Items.edit(
              spec.revision(), granted(assistant(spec).rename(at, name)), client.abilities());
        });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return askAt(
        params,
        null,
        (assistant, at) -> {
          List<CompletionItem> items = new ArrayList<>();
          assistant
              .complete(at)
              .forEach(each -> items.add(Items.completion(each, items.size(), client.abilities())));
          return Either.forLeft(items);
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    Range range = requireEnds(params.getRange());
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    return ask(
        params.getTextDocument(),
        List.of(),
        spec ->
            new CodeActions(spec, client.abilities())
                .in(range, only).stream().map(Either::<Command, CodeAction>forRight).toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return ask(params.getTextDocument(), List.of(), spec -> Positions.edits(spec.styleFixes()));
  }
}
