package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Seeds;
import java.util.List;

/** Fuzzes the search for names in a header, and in the preprocessor's output. */
public final class NameFuzzer {
  private NameFuzzer() {}

  public static void fuzzerInitialize() {
    Seeds.plantTexts(
        NameFuzzer.class,
        List.of(
            DemoFiles.read(DemoFiles.HEADER),
            "# 1 \"a\\303\\244\\\\.h\" 1\n#define A(x) x\n#line 7 \"b.h\"\n#define B \"b\"\n",
            "struct __attribute__((packed)) s { union { int a:1, b[]; } u; enum e { C } c; };"));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    NameScanner names = new NameScanner("demo.h", input);
    String text = new String(input, ISO_8859_1);
    for (List<Declared> found : List.of(names.constants(), names.structs())) {
      for (Declared declared : found) {
        // A name goes into the C text of a probe.
        assertThat(declared.name()).matches("\\w+").isSubstringOf(text);
        assertThat(declared.place()).isNotNull();
      }
    }
    names.files().forEach(Declared::pathOf);
  }
}
