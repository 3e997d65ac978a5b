package dev.nlspec.lsp;

import static dev.nlspec.lsp.Editor.answer;
import static dev.nlspec.lsp.Editor.id;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Mutations;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays random edits with requests at random positions. -Dseed and -Drounds search further. */
class RandomEditsTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int ROUNDS = Integer.getInteger("rounds", 8);
  private static final List<String> TYPED =
      List.of(
          "",
          "a",
          " ",
          "  ",
          "\n",
          "\r\n",
          "\t",
          ":",
          ": ",
          "- ",
          "[",
          "]",
          "{",
          "'",
          "\"",
          "# ",
          "|",
          "&a ",
          "*a",
          "é",
          "😀",
          "name: x\n",
          "value: 3",
          "<<: ",
          "---\n");

  @TempDir Path folder;
  private final Random random = new Random(SEED);
  private final Mutations mutations = new Mutations(SEED, Mutations.languageKeys());

  @ParameterizedTest
  @CsvSource({
    "example-genetlink, false",
    "example-genetlink-legacy, true",
    "example-netlink-raw, false"
  })
  void nothingFailsAndTheLastDiagnosticsAreThoseOfLint(String name, boolean crlf)
      throws IOException {
    String sound = TestFiles.read(Path.of("specs", name + ".yaml"));
    Path file = folder.resolve("netlink/specs/" + name + ".yaml");
    try (Editor editor = new Editor()) {
      editor.open(file, "");
      for (int round = 0; round < ROUNDS; round++) {
        String start = round % 2 == 0 ? sound : mutations.damage(sound);
        editor.replace(
            file, 0, editor.text(file).length(), crlf ? start.replace("\n", "\r\n") : start);
        List<CompletableFuture<?>> requests = new ArrayList<>();
        for (int edits = random.nextInt(6); edits >= 0; edits--) {
          requests.addAll(ask(editor, file));
          // Some requests are overtaken by the next edit, and some are not.
          if (random.nextInt(3) > 0) {
            requests.forEach(RandomEditsTest::settle);
          }
          String text = editor.text(file);
          int from = boundary(text, random.nextInt(text.length() + 1));
          editor.replace(
              file, from, boundary(text, from + random.nextInt(4)), mutations.pick(TYPED));
        }
        requests.forEach(RandomEditsTest::settle);
        assertThat(editor.diagnostics(file).stream().map(RandomEditsTest::words))
            .as("seed %d, round %d:%n%s", SEED, round, editor.text(file))
            .containsExactlyElementsOf(lint(file, editor.text(file)));
      }
    }
  }

  /** Returns the nearest offset at which an editor can have its cursor. */
  private static int boundary(String text, int offset) {
    int at = Math.min(offset, text.length());
    return at < text.length()
            && (Character.isLowSurrogate(text.charAt(at)) || text.startsWith("\r\n", at - 1))
        ? at + 1
        : at;
  }

  private List<CompletableFuture<?>> ask(Editor editor, Path file) {
    String text = editor.text(file);
    Position at =
        random.nextInt(10) == 0
            ? new Position(random.nextInt(1000), random.nextInt(200))
            : Editor.position(text, boundary(text, random.nextInt(text.length() + 1)));
    Range range = new Range(new Position(Math.max(0, at.getLine() - 20), 0), at);
    TextDocumentIdentifier id = id(file);
    TextDocumentService server = editor.documents;
    return List.of(
        server.hover(new HoverParams(id, at)),
        server.definition(new DefinitionParams(id, at)),
        server.declaration(new DeclarationParams(id, at)),
        server.references(new ReferenceParams(id, at, new ReferenceContext(random.nextBoolean()))),
        server.documentHighlight(new DocumentHighlightParams(id, at)),
        server.documentSymbol(new DocumentSymbolParams(id)),
        server.completion(new CompletionParams(id, at)),
        server.inlayHint(new InlayHintParams(id, range)),
        server.prepareRename(new PrepareRenameParams(id, at)),
        server.rename(new RenameParams(id, at, mutations.pick(List.of("fresh", "id", "a: b", "")))),
        server.codeAction(new CodeActionParams(id, range, new CodeActionContext(List.of()))),
        server.formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true))));
  }

  /** Takes an answer, a refusal, or word that the text has changed. */
  private static void settle(CompletableFuture<?> request) {
    try {
      answer(request);
    } catch (CompletionException e) {
      ResponseError error = ((ResponseErrorException) e.getCause()).getResponseError();
      assertThat(error.getMessage()).doesNotContain("internal error");
      assertThat(error.getCode())
          .isIn(
              ResponseErrorCode.ContentModified.getValue(),
              ResponseErrorCode.RequestFailed.getValue());
    }
  }

  private static String words(Diagnostic found) {
    Position start = found.getRange().getStart();
    return start.getLine()
        + ":"
        + start.getCharacter()
        + " "
        + found.getCode().getLeft()
        + " "
        + found.getMessage().getLeft().split("\nhelp: ")[0];
  }

  private static List<String> lint(Path file, String text) {
    TestFiles.write(file, text);
    String[] lines = text.split("\r\n|\r|\n", -1);
    List<String> found = new ArrayList<>();
    for (JsonNode finding : Tool.run("lint", file, "--format", "json").findings()) {
      int line = finding.path("line").asInt() - 1;
      int column = lines[line].offsetByCodePoints(0, finding.path("column").asInt() - 1);
      found.add(
          line
              + ":"
              + column
              + " "
              + finding.path("rule").asText()
              + " "
              + finding.path("message").asText());
    }
    return found;
  }
}
