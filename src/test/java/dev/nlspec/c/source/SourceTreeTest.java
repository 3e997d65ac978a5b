package dev.nlspec.c.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.io.Overlay;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTreeTest {
  @TempDir Path folder;

  private static Optional<byte[]> content(String text) {
    return Optional.of(text.getBytes(UTF_8));
  }

  @Test
  void eachVersionPassesOverOnlyItsOwnFiles() {
    Path code = TestFiles.write(folder.resolve("a.c"), "#include \"a.h\"\n");
    Path header = TestFiles.write(folder.resolve("a.h"), "");
    Path binary = TestFiles.write(folder.resolve("b.c"), "\0");
    CodeOnDisk disk = new CodeOnDisk(null, List.of(folder), Surveys.uncached());
    Overlay older = new Overlay(Map.of(header, content("\0"), binary, content("int b;\n")));

    assertThat(new SourceTree(disk, older, List.of()).passedOver())
        .containsExactly(new Unread(header, "is not text"));
    SourceTree today = new SourceTree(disk, Overlay.NONE, List.of());
    assertThat(today.passedOver()).containsExactly(new Unread(binary, "is not text"));
    assertThat(today.paths()).containsExactlyInAnyOrder(code, header);
  }
}
