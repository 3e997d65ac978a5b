package dev.nlspec.lsp;

import static dev.nlspec.lsp.Editor.answer;
import static dev.nlspec.lsp.Editor.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  static final String SPEC =
      Specs.complete(
          """
          attribute-sets:
            - name: demo
              attributes:
                - name: mtu
                  type: u32
                - name: state
                  type: u8
          operations:
            list:
              - name: get
                doc: Get.
                attribute-set: demo
                do: {reply: {attributes: [mtu, state]}}
          """);

  @TempDir Path folder;
  private final Editor editor = new Editor();

  @AfterEach
  void leave() throws IOException {
    editor.close();
  }

  private Path open(String text) {
    Path file = folder.resolve("my specs/demo.yaml");
    editor.open(file, text);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aTypoAfterWideCharactersIsShownAndMended(String lineEnd) {
    String text =
        SPEC.replace("doc: Get.\n", "doc: Get.\n      dump: {reply: {attributes: [mtu]}}\n")
            .replace("- name: state\n        type: u8", "- {name: state, doc: 😀é, type: u8}")
            .replace("\n", lineEnd);
    Path file = open(text);
    assertThat(editor.rules(file)).isEmpty();
    editor.replace(file, "type: u8", "tpye: u8");
    assertThat(editor.diagnostics(file))
        .singleElement()
        .satisfies(found -> assertThat(editor.cut(file, found.getRange())).isEqualTo("tpye"));
    editor.apply(file, editor.actions(file, "tpye").values().iterator().next());
    assertThat(editor.text(file)).isEqualTo(text);
    assertThat(editor.rules(file)).isEmpty();
  }

  @Test
  void aDiagnosticPointsAtTheOtherPlace() {
    Path file = open(SPEC.replace("type: u8", "type: u8\n        value: 1"));
    Diagnostic found = editor.diagnostics(file).get(0);
    assertThat(found.getCode().getLeft()).isEqualTo("id/duplicate-attribute");
    Location other = found.getRelatedInformation().get(0).getLocation();
    assertThat(other.getUri()).isEqualTo(id(file).getUri());
    assertThat(other.getRange().getStart().getLine()).isEqualTo(editor.at(file, "mtu").getLine());
  }

  @Test
  void anEditorWithoutCapabilitiesGetsPlainText() throws IOException {
    String doc = "A *b* \\ `c` <d>";
    String text = SPEC.replace("type: u8", "type: u8\n        value: 1\n        doc: " + doc);
    Path file = open(text);
    HoverParams params = new HoverParams(id(file), editor.at(file, "state"));
    assertThat(answer(editor.documents.hover(params)).getContents().getRight().getValue())
        .contains("A \\*b\\*");
    assertThat(editor.offered.getCodeActionProvider()).isNotNull();

    try (Editor plain = new Editor(null, new ClientCapabilities())) {
      plain.open(file, text);
      MarkupContent hover = answer(plain.documents.hover(params)).getContents().getRight();
      assertThat(hover.getKind()).isEqualTo(MarkupKind.PLAINTEXT);
      assertThat(hover.getValue()).contains("`DEMO_A_STATE`", doc);
      Diagnostic found = plain.diagnostics(file).get(0);
      assertThat(found.getRelatedInformation()).isNull();
      assertThat(found.getMessage().getLeft())
          .contains("\n" + file + ":" + (plain.at(file, "mtu").getLine() + 1));
      assertThat(plain.offered.getCodeActionProvider()).isNull();
    }
  }

  @Test
  void aSuppressionGoesAboveTheDocThatHoldsTheFinding() {
    Path file =
        open(
            SPEC.replace(
                "doc: Get.", "doc: |\n        Get.\n        " + "word ".repeat(30) + "end"));
    assertThat(editor.rules(file)).containsExactly("style/line-length");
    editor.apply(file, editor.actions(file, "word").get("Suppress style/line-length here"));
    assertThat(editor.text(file))
        .contains("      # nlspec: ignore style/line-length -- TODO: why\n      doc: |");
    assertThat(editor.rules(file)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void formattingMendsOnlyTheStyleAndFixAllTheRest(String lineEnd) {
    String sound = SPEC.replace("\n", lineEnd);
    String repeated = sound.replace("[mtu, state]", "[mtu, state, mtu]");
    Path file = open(repeated.replace("u32", "u32  ").stripTrailing());
    DocumentFormattingParams params =
        new DocumentFormattingParams(id(file), new FormattingOptions(8, false));
    List<? extends TextEdit> edits = answer(editor.documents.formatting(params));
    assertThat(edits).hasSize(2);
    editor.apply(file, edits);
    assertThat(editor.text(file)).isEqualTo(repeated);
    assertThat(answer(editor.documents.formatting(params))).isEmpty();
    editor.apply(file, editor.actions(file, "mtu", "source.fixAll").get("Apply all safe fixes"));
    assertThat(editor.text(file)).isEqualTo(sound);
  }

  @Test
  void anEditOfTheFirstLineCountsAByteOrderMark() {
    Path file = open("\uFEFF" + SPEC.replaceFirst("\n", " \n"));
    editor.apply(file, editor.actions(file, "SPDX").get("Remove the white space"));
    assertThat(editor.text(file)).isEqualTo("\uFEFF" + SPEC);
  }

  @Test
  void whileTheTextDoesNotParseTheLastGoodTreeAnswers() {
    Path file = open(SPEC);
    editor.replace(file, "attribute-sets:", "a: [\n\nattribute-sets:");
    assertThat(editor.rules(file)).containsExactly("yaml/syntax");
    DefinitionParams params = new DefinitionParams(id(file), editor.at(file, "state]"));
    assertThat(answer(editor.documents.definition(params)).getLeft())
        .extracting(place -> place.getRange().getStart())
        .containsExactly(editor.at(file, "state"));
  }

  @Test
  void inALongSpecTheSlipBehindAnErrorFollows() {
    Path file = open(SPEC + "# A remark.\n".repeat(3000));
    assertThat(editor.rules(file)).isEmpty();
    editor.replace(file, "type: u32", "type u32");
    Map<String, List<TextEdit>> actions =
        editor.await(() -> editor.actions(file, "type u32"), all -> !all.isEmpty());
    assertThat(editor.rules(file)).containsExactly("yaml/syntax");
    editor.apply(file, actions.values().iterator().next());
    assertThat(editor.text(file)).startsWith(SPEC);
  }

  @Test
  void theFeaturesReachTheEditor() {
    Path file = open(SPEC);
    TextDocumentService server = editor.documents;
    Position use = editor.at(file, "state]");
    Range all = new Range(new Position(0, 0), new Position(999, 0));
    assertThat(answer(server.inlayHint(new InlayHintParams(id(file), all))))
        .filteredOn(hint -> hint.getPosition().getLine() == editor.at(file, "state").getLine())
        .extracting(hint -> hint.getLabel().getLeft())
        .containsExactly("= 2");
    assertThat(
            answer(server.hover(new HoverParams(id(file), use)))
                .getContents()
                .getRight()
                .getValue())
        .contains("DEMO_A_STATE");
    assertThat(
            answer(
                    server.references(
                        new ReferenceParams(id(file), use, new ReferenceContext(false))))
                .stream()
                .map(place -> place.getRange().getStart()))
        .containsExactly(use);
    assertThat(answer(server.documentSymbol(new DocumentSymbolParams(id(file)))))
        .extracting(symbol -> symbol.getLeft().getName())
        .containsExactly("demo", "mtu", "state", "get");
    assertThatThrownBy(() -> answer(server.rename(new RenameParams(id(file), use, "mtu"))))
        .hasMessageContaining("'mtu'");

    editor.replace(file, "state]", "]");
    CompletionParams params = new CompletionParams(id(file), editor.at(file, "]}}"));
    CompletionItem item = answer(server.completion(params)).getLeft().get(0);
    editor.apply(file, List.of(item.getTextEdit().getLeft()));
    assertThat(editor.text(file)).isEqualTo(SPEC);
  }

  @Test
  void otherYamlIsIgnoredAndClosingTakesDiagnosticsBack() {
    Path other = folder.resolve("ci.yaml");
    editor.open(other, "name: build  \njobs: {}\n");
    editor.replace(other, "{}", "{");
    assertThat(editor.actions(other, "build")).isEmpty();
    assertThat(editor.published).isEmpty();

    Path file = open(SPEC.replace("u32", "u33"));
    assertThat(editor.rules(file)).hasSize(1);
    editor.documents.didClose(new DidCloseTextDocumentParams(id(file)));
    editor.awaitRules(file);
  }

  @Test
  void changesOfConfigurationAndSchemaAreNoticed() {
    Path file = open(SPEC.replace("u32", "u32 "));
    assertThat(editor.rules(file)).containsExactly("style/trailing-space");
    Path configuration = TestFiles.write(folder.resolve(".nlspec.yaml"), "rulez: {}\n");
    editor.awaitRules(file, "");
    assertThat(editor.diagnostics(file).get(0).getMessage().getLeft())
        .contains("cannot be checked", ".nlspec.yaml:1:1", "rulez");
    TestFiles.write(configuration, "rules: {style/*: \"off\"}\n");
    editor.awaitRules(file);
    TestFiles.write(folder.resolve("genetlink.yaml"), "type: object\nrequired: [owner]\n");
    editor.await(() -> editor.diagnostics(file).toString(), all -> all.contains("owner"));
  }

  @Test
  void aBaselineHidesWhatItRecordsAndIsReadAgain() throws IOException {
    Path file = TestFiles.write(folder.resolve("demo.yaml"), SPEC.replace("u32", "u32 "));
    Path baseline = folder.resolve("baseline.json");
    Tool.run("lint", file, "--write-baseline", baseline).exits(0);
    try (Editor lenient = new Editor(baseline)) {
      lenient.open(file);
      assertThat(lenient.rules(file)).isEmpty();
      TestFiles.write(baseline, "{\"version\": 1, \"baseline\": []}");
      lenient.awaitRules(file, "style/trailing-space");
    }
  }
}
