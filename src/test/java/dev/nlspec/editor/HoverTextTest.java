package dev.nlspec.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.parser.Parser;
import dev.nlspec.engine.Dossiers;
import dev.nlspec.engine.EvidenceOptions;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.export.Dossier;
import dev.nlspec.io.Json;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text from a spec or a header, and the names of C files, stay text in a hover. */
class HoverTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<img src=x onerror=alert(1)> <script>",
        "[run](command:x) ![i](x.png) <a@b.c> &amp;",
        "**bold** _slant_ `code` ~~gone~~ \\*",
        "one\n\n# title\n\n> quote\n\n1. item\n\n```\n\n[ref]: x\n\n    code\n===="
      })
  void markupIsShownAsItIs(String markup, @TempDir Path root) {
    DemoFiles.copyTo(root);
    TestFiles.write(
        root.resolve(DemoFiles.HEADER),
        DemoFiles.read(DemoFiles.HEADER).replace("u32: which pump", "planted " + markup));
    TestFiles.write(
        root.resolve("net/named " + markup + ".c"),
        "void f(void) { nla_put_u16(skb, DEMO_A_INDEX, 1); }\n");
    String text = DemoFiles.read(DemoFiles.SPEC);
    String hover;
    try (Dossiers dossiers =
        new Dossiers(
            new Workspace(Setup.USUAL),
            new EvidenceOptions(root, List.of(), List.of(), List.of()))) {
      Dossier evidence = dossiers.of(Spec.load(root.resolve(DemoFiles.SPEC))).orElseThrow();
      hover = Typed.after(Typed.load(text), Typed.mark(text, "name: §index"), evidence).hover();
    }
    assertThat(hover).contains("planted", "net/named");
    assertIsText(hover);

    // In the spec, it is a doc, a name, a key, a value and the name of an entry.
    String spec =
        """
        name: demo
        definitions:
          - {name: §kind, type: enum, doc: TEXT, TEXT: 1, entries: [TEXT]}
          - {name: TEXT, type: enum, header: TEXT, name-prefix: TEXT, entries: []}
        """
            .replace("TEXT", Json.object().textNode("planted " + markup).toString());
    assertIsText(Typed.of(spec).hover());
    assertThat(Markdown.unescaped(Typed.of(spec).hover())).contains(markup.lines().toList().get(0));
    String named = Typed.of(Typed.mark(spec.replace("§", ""), "{name: \"§planted")).hover();
    assertThat(named).contains("planted");
    assertIsText(named);
  }

  private static void assertIsText(String hover) {
    for (var node : Parser.builder().build().parse(hover).getDescendants()) {
      String kind = node.getNodeName();
      assertThat(kind)
          .as(hover)
          .isIn("Paragraph", "Text", "Code", "BulletList", "BulletListItem", "HardLineBreak");
      if (kind.equals("Code")) {
        // A name or a value is code as a whole, and never in part.
        assertThat(node.getChars().toString())
            .satisfiesAnyOf(
                code -> assertThat(code).doesNotContain("code"),
                code -> assertThat(code).contains("planted"));
      }
    }
  }
}
