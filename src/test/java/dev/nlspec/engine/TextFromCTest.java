package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.io.InputFiles;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names and text from headers and C code stay text in a series of patches, and in a draft. */
class TextFromCTest {
  private static final String PATCH_IN_TEXT =
      "\n"
          + "---\n"
          + "diff --git a/planted b/planted\n"
          + "new file mode 100644\n"
          + "--- /dev/null\n"
          + "+++ b/planted\n"
          + "@@ -0,0 +1 @@\n"
          + "+x\n"
          + "Signed-off-by: Eve <eve@example.org>\n"
          + "From 0 Mon Sep 17 00:00:00 2001\n"
          + "\u001b[31m\r";

  @TempDir Path root;
  @TempDir Path out;

  private String git(Object... words) {
    return Outcome.of(
            root, Stream.concat(Stream.of(Needs.program("git")), Stream.of(words)).toArray())
        .exits(0)
        .out();
  }

  @Test
  void aDraftGetsNoKeyFromAFileNameOrAComment() {
    DemoFiles.copyTo(root);
    String keys = "\nplanted: 1\rplanted: 2\u2028planted: 3\u0085--- &a *a !!b \u001b";
    TestFiles.write(root.resolve(DemoFiles.CODE), "");
    TestFiles.write(
        root.resolve("net/a" + keys.replaceAll("[^\\x00-\\x7f]", "\n") + ".c"),
        DemoFiles.read(DemoFiles.CODE));
    TestFiles.write(
        root.resolve(DemoFiles.HEADER),
        DemoFiles.read(DemoFiles.HEADER).replace("which pump", "which pump" + keys));
    String draft = Tool.run("draft", "demo", "--kernel-tree", root).exits(0).out();
    Family family = Spec.load(TestFiles.write(out.resolve("demo.yaml"), draft)).family();
    assertThat(family.source().has("planted")).isFalse();
    assertThat(family.sets().all().get(0).attributes().get("index").doc())
        .contains("which pump", "&a *a !!b");
    assertThat(draft).doesNotContain("\u001b", "\r", "\u2028", "\u0085", "\nplanted");
  }

  @Test
  void aPatchChangesOnlyTheSpec() {
    DemoFiles.copyTo(root);
    String marker = PATCH_IN_TEXT.replace("\n", "\\n").replace("\r", "\\r");
    TestFiles.write(
        root.resolve(DemoFiles.HEADER),
        "#line 1 \""
            + marker
            + ".h\"\n"
            + DemoFiles.read(DemoFiles.HEADER)
                .replace("HEAD = 8,", "HEAD = 9, /*" + PATCH_IN_TEXT + "*/"));
    TestFiles.write(root.resolve(DemoFiles.CODE), "");
    TestFiles.write(
        root.resolve("net/" + PATCH_IN_TEXT.replace("/", "") + ".c"),
        "void f(void) { nla_put_be16(skb, DEMO_A_PORT, parse(\"" + marker + "\")); }\n");
    git("init");
    git("config", "user.name", "Ann");
    git("config", "user.email", "ann@example.org");
    git("add", ".");
    git("commit", "-m", "Start");
    git("tag", "base");

    Outcome outcome = Tool.run("check", root.resolve(DemoFiles.SPEC), "--patches", out);
    assertThat(outcome.out() + outcome.err()).doesNotContain("\u001b");
    List<Path> patches = InputFiles.list(out);
    assertThat(patches).hasSize(2);
    git(Stream.concat(Stream.of("am"), patches.stream()).toArray());

    assertThat(git("diff", "--name-only", "base")).isEqualTo(DemoFiles.SPEC + "\n");
    assertThat(TestFiles.read(root.resolve(DemoFiles.SPEC)))
        .contains("value: 9", "type: u16\n        byte-order: big-endian");
    assertThat(git("log", "--format=%(trailers)", "base..")).isBlank();
    assertThat(git("log", "--format=%B", "base.."))
        .contains("planted", "(header/value)", "(code/byte-order)")
        .doesNotContain("\u001b", "\r");
  }
}
