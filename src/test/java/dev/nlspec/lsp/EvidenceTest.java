package dev.nlspec.lsp;

import static dev.nlspec.lsp.Editor.answer;
import static dev.nlspec.lsp.Editor.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The findings that follow in the background, in a module whose spec, header and code agree. */
class EvidenceTest {
  private static final String HEADER =
      """
      #define DEMO_FAMILY_NAME "demo"
      #define DEMO_FAMILY_VERSION 1
      enum { DEMO_A_UNSPEC, DEMO_A_MTU, DEMO_A_STATE };
      enum { DEMO_CMD_GET = 1 };
      """;
  private static final String CODE =
      """
      #include <linux/demo.h>
      int fill(struct sk_buff *skb) {
        return nla_put_u32(skb, DEMO_A_MTU, 1) || nla_put_u8(skb, DEMO_A_STATE, 0);
      }
      """;

  @TempDir Path folder;
  private final Editor editor = new Editor();
  private Path spec;
  private Path header;
  private Path code;

  @BeforeEach
  void write() {
    Needs.program("cc");
    TestFiles.write(folder.resolve(".nlspec.yaml"), "include-dirs: [include]\ncode-dirs: [src]\n");
    spec = TestFiles.write(folder.resolve("specs/demo.yaml"), ServerTest.SPEC);
    header = TestFiles.write(folder.resolve("include/linux/demo.h"), HEADER);
    code = TestFiles.write(folder.resolve("src/demo.c"), CODE);
  }

  @AfterEach
  void leave() throws IOException {
    editor.close();
  }

  private void open() {
    editor.open(spec);
    editor.await(editor.log::toString, log -> log.contains("code: "));
    assertThat(editor.rules(spec)).isEmpty();
  }

  private Repository commit() {
    Repository repository = Repository.create(folder);
    repository.run("git", "add", ".").exits(0);
    repository.commit().exits(0);
    return repository;
  }

  @Test
  void aFindingOfTheCodeFollowsMovesWithTheTextAndIsCorrected() {
    open();
    editor.replace(spec, "u32", "u16");
    editor.awaitRules(spec, "code/width");
    editor.replace(spec, "attribute-sets:", "\n\nattribute-sets:");
    Diagnostic found = editor.diagnostics(spec).get(0);
    assertThat(editor.cut(spec, found.getRange())).isEqualTo("mtu");
    assertThat(found.getRelatedInformation().get(0).getLocation().getUri())
        .isEqualTo(id(code).getUri());
    editor.apply(
        spec,
        editor
            .await(() -> editor.actions(spec, "mtu"), all -> all.size() == 2)
            .values()
            .iterator()
            .next());
    assertThat(editor.text(spec)).contains("type: u32");
    assertThat(editor.rules(spec)).isEmpty();
  }

  @Test
  void aDeclarationIsInTheHeader() {
    open();
    DeclarationParams params = new DeclarationParams(id(spec), editor.at(spec, "get"));
    assertThat(answer(editor.documents.declaration(params)).getLeft())
        .extracting(place -> place.getUri() + ":" + place.getRange().getStart().getLine())
        .containsExactly(header.toUri() + ":3");
  }

  @Test
  void changesOfHeadersAndCodeAreNoticed() {
    open();
    TestFiles.write(header, HEADER.replace("DEMO_A_STATE", "DEMO_A_STATE = 7"));
    editor.awaitRules(spec, "header/value");
    TestFiles.write(header, HEADER);
    editor.awaitRules(spec);
    TestFiles.write(code, "");
    TestFiles.write(folder.resolve("src/new/more.c"), CODE.replace("u32", "u64"));
    editor.awaitRules(spec, "code/width");
  }

  @Test
  void inAKernelTreeSavingFindsANewCFile(@TempDir Path tree) {
    Path inTree = DemoFiles.copyTo(tree).resolve(DemoFiles.SPEC);
    editor.open(inTree);
    editor.await(editor.log::toString, log -> log.contains("code: verified"));
    assertThat(editor.diagnostics(inTree).toString()).doesNotContain("net/more.c");

    TestFiles.write(
        tree.resolve("net/more.c"), "void f(void) { nla_put_u16(skb, DEMO_A_INDEX, 1); }\n");
    editor.documents.didSave(new DidSaveTextDocumentParams(id(inTree)));
    editor.await(() -> editor.diagnostics(inTree).toString(), all -> all.contains("net/more.c"));
  }

  @Test
  void aBreakStandsUntilItIsCommittedOrAsLongAsTheBaseLacksIt() {
    Repository repository = commit();
    repository.run("git", "branch", "released").exits(0);
    open();
    // The header breaks with the spec, so that this is no correction.
    TestFiles.write(header, HEADER.replace("DEMO_A_STATE", "DEMO_A_STATE = 7"));
    editor.replace(spec, "type: u8", "type: u8\n        value: 7");
    editor.awaitRules(spec, "wire/renumbered");
    TestFiles.write(spec, editor.text(spec));
    repository.run("git", "commit", "-qam", "Break").exits(0);
    editor.awaitRules(spec);
    repository.run("git", "config", "nlspec.base", "released").exits(0);
    editor.awaitRules(spec, "wire/renumbered");
  }

  @Test
  void aBaseThatIsMissingIsToldOnceAndTheRestGoesOn() {
    commit().run("git", "config", "nlspec.base", "gone").exits(0);
    open();
    editor.replace(spec, "u32", "u16");
    editor.awaitRules(spec, "code/width");
    assertThat(editor.warnings)
        .singleElement()
        .asString()
        .contains("wire breaks are not checked", "'gone'");
    editor.warnings.clear();
  }
}
