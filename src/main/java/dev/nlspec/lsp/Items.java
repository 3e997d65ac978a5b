package dev.nlspec.lsp;

import dev.nlspec.editor.Declaration;
import dev.nlspec.editor.Heading;
import dev.nlspec.editor.Hint;
import dev.nlspec.editor.Kind;
import dev.nlspec.editor.Markdown;
import dev.nlspec.editor.Occurrence;
import dev.nlspec.editor.Proposal;
import dev.nlspec.engine.Revision;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The protocol's form of the items in an answer. */
final class Items {
  private Items() {}

  static InlayHint hint(Source text, Hint hint) {
    InlayHint item =
        new InlayHint(Positions.position(text, hint.offset()), Either.forLeft(hint.label()));
    item.setPaddingLeft(true);
    return item;
  }

  /** An editor that does not render Markdown would show its escapes. */
  static MarkupContent markup(String markdown, boolean rendered) {
    return rendered
        ? new MarkupContent(MarkupKind.MARKDOWN, markdown)
        : new MarkupContent(MarkupKind.PLAINTEXT, Markdown.unescaped(markdown));
  }

  /** Names the revision if the editor allows it, so that it refuses edits that come too late. */
  static WorkspaceEdit edit(Revision revision, List<Edit> edits, Abilities abilities) {
    List<TextEdit> changes = Positions.edits(edits);
    if (!abilities.takesVersionedEdits()) {
      return new WorkspaceEdit(Map.of(revision.id(), changes));
    }
    return new WorkspaceEdit(
        List.of(
            Either.forLeft(
                new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(revision.id(), revision.version()),
                    changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
  }

  static Location location(Declaration declaration) {
    Position start = new Position(Math.max(0, declaration.line() - 1), 0);
    return new Location(Uris.of(declaration.file()), new Range(start, start));
  }

  static DocumentHighlight highlight(Occurrence occurrence) {
    return new DocumentHighlight(
        Positions.range(occurrence.span()),
        occurrence.isDeclaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
  }

  static DocumentSymbol symbol(Heading heading) {
    return new DocumentSymbol(
        heading.name(),
        symbolKind(heading.kind()),
        Positions.range(heading.whole()),
        Positions.range(heading.nameSpan()),
        heading.detail(),
        heading.members().stream().map(Items::symbol).toList());
  }

  /** Returns a heading and its members, for an editor that takes only a flat list. */
  @SuppressWarnings("deprecation")
  static Stream<SymbolInformation> flat(String uri, Heading heading, @Nullable String owner) {
    return Stream.concat(
        Stream.of(
            new SymbolInformation(
                heading.name(),
                symbolKind(heading.kind()),
                new Location(uri, Positions.range(heading.whole())),
                owner)),
        heading.members().stream().flatMap(member -> flat(uri, member, heading.name())));
  }

  private static SymbolKind symbolKind(Kind kind) {
    return switch (kind) {
      case CONSTANT, VALUE -> SymbolKind.Constant;
      case ENUM -> SymbolKind.Enum;
      case ENTRY -> SymbolKind.EnumMember;
      case STRUCT -> SymbolKind.Struct;
      case MEMBER, ATTRIBUTE -> SymbolKind.Field;
      case SET -> SymbolKind.Class;
      case SUB_MESSAGE -> SymbolKind.Interface;
      case FORMAT, KEY -> SymbolKind.Property;
      case OPERATION -> SymbolKind.Method;
      case NOTIFICATION -> SymbolKind.Event;
      case GROUP -> SymbolKind.Namespace;
    };
  }

  /** Takes the place of a proposal in its list, which editors would else sort by label. */
  static CompletionItem completion(Proposal proposal, int rank, Abilities abilities) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setKind(completionKind(proposal.kind()));
    item.setSortText(String.format(Locale.ROOT, "%05d", rank));
    item.setTextEdit(Either.forLeft(Positions.edit(proposal.edit())));
    item.setInsertTextMode(InsertTextMode.AsIs);
    // Editors match the replaced text, with its opening quote if it has one.
    String typed = proposal.edit().span().text();
    if (typed.startsWith("\"") || typed.startsWith("'")) {
      item.setFilterText(typed.charAt(0) + proposal.label());
    }
    if (!proposal.detail().isEmpty()) {
      item.setDetail(proposal.detail());
    }
    if (!proposal.markdown().isEmpty()) {
      item.setDocumentation(markup(proposal.markdown(), abilities.rendersCompletionDocs()));
    }
    return item;
  }

  private static CompletionItemKind completionKind(Kind kind) {
    return switch (kind) {
      case CONSTANT -> CompletionItemKind.Constant;
      case VALUE -> CompletionItemKind.Value;
      case ENUM -> CompletionItemKind.Enum;
      case ENTRY -> CompletionItemKind.EnumMember;
      case STRUCT -> CompletionItemKind.Struct;
      case MEMBER, ATTRIBUTE -> CompletionItemKind.Field;
      case SET -> CompletionItemKind.Class;
      case SUB_MESSAGE -> CompletionItemKind.Interface;
      case FORMAT, KEY -> CompletionItemKind.Property;
      case OPERATION -> CompletionItemKind.Method;
      case NOTIFICATION -> CompletionItemKind.Event;
      case GROUP -> CompletionItemKind.Module;
    };
  }
}
