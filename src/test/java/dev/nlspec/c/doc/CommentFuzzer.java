package dev.nlspec.c.doc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.text.Tokens;
import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Seeds;
import java.nio.file.Path;
import java.util.List;

/** Fuzzes the reading of a header's comments. */
public final class CommentFuzzer {
  private CommentFuzzer() {}

  public static void fuzzerInitialize() {
    Seeds.plantTexts(
        CommentFuzzer.class,
        List.of(
            DemoFiles.read(DemoFiles.HEADER),
            "/**\n"
                + " * struct s - a pair\n"
                + " * @a: one\n"
                + " * @u.b: two\n"
                + " */\n"
                + "struct s { int a; union { int b; } u;\n"
                + "/** @c: three */\n"
                + "int c; };",
            "/*\n"
                + " * A_X - first\n"
                + " *   - an item\n"
                + " *\n"
                + " * A_Y: second\n"
                + " */\n"
                + "#define A_X 1\n"
                + "#define A_Y 2 /**< (u8) after */\n",
            "enum {\n/* private: */\n#if 0\nB, // one\n// two\n#endif\n/* ---- */\nC };"));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Descriptions texts = new Descriptions(Path.of("demo.h"), input);
    Tokens tokens = Tokens.of(input);
    for (int i = 0; i < tokens.size(); i++) {
      texts.of(tokens.text(i), tokens.line(i)).ifPresent(CommentFuzzer::check);
      texts.ofEnumWith(tokens.text(i), tokens.line(i)).ifPresent(CommentFuzzer::check);
    }
  }

  private static void check(HeaderComment comment) {
    assertThat(comment.text()).isNotBlank();
    assertThat(comment.line()).isPositive();
  }
}
