package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.io.InputFiles;
import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names and text from headers and C code stay text in a series of patches. */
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
