package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Specs as editors, shells and merges leave them. */
class RealFilesTest {
  private static final String CLEAN =
      Specs.SPDX
          + """
          name: demo
          doc: |
            Café, naïve
            and 😀.
          attribute-sets:
            - name: dev
              attributes:
                - {name: mtu, doc: é😀, type: u32, enum: gone}
                - name: flags
                  type: u8
                  value: 0x10
          operations:
            list:
              - {name: get, doc: d, attribute-set: dev, do: {reply: {attributes: [mtu]}}}
          """;
  private static final String FAULT = "ref/unknown-enum 9:47";

  @TempDir Path folder;

  private Path save(byte[] bytes) {
    return TestFiles.write(folder.resolve("demo.yaml"), bytes);
  }

  private Path save(String text) {
    return save(text.getBytes(UTF_8));
  }

  private static String model(Path file) {
    return Tool.run("show", "--format", "json", file).exits(0).out();
  }

  private static List<String> places(Path file) {
    return Tool.run("lint", "--format", "json", file).findings().stream()
        .map(f -> f.path("rule").asText() + " " + f.path("line") + ":" + f.path("column"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,LF,false",
    "UTF-8,false,CRLF,false",
    "UTF-8,true,LF,true",
    "UTF-8,true,CRLF,true",
    "UTF-16LE,true,CRLF,true",
    "UTF-16BE,true,LF,true",
    "UTF-16LE,false,LF,true",
    "UTF-32LE,true,LF,true"
  })
  void encodingAndLineEndsChangeNeitherModelNorPlaces(
      String charset, boolean mark, String ends, boolean kernelRefuses) {
    String expected = model(save(CLEAN));
    String text =
        (mark ? "\uFEFF" : "") + (ends.equals("CRLF") ? CLEAN.replace("\n", "\r\n") : CLEAN);
    Path file = save(text.getBytes(Charset.forName(charset)));
    assertThat(model(file)).isEqualTo(expected);
    assertThat(places(file))
        .isEqualTo(kernelRefuses ? List.of("yaml/encoding 1:1", FAULT) : List.of(FAULT));
  }

  @Test
  void soDoesAMissingFinalNewline() {
    String expected = model(save(CLEAN));
    Path file = save(CLEAN.stripTrailing());
    assertThat(model(file)).isEqualTo(expected);
    assertThat(places(file)).containsExactly(FAULT, "style/final-newline 15:80");
  }

  @Test
  void flowStyleGivesTheSameModel() {
    String expected = Tool.run("show", save(CLEAN)).exits(0).out();
    Path file =
        save(
            Specs.SPDX
                + """
                {"name": "demo", "doc": "Café, naïve\\nand 😀.\\n",
                 attribute-sets: [{name: dev, attributes: [
                   {name: mtu, doc: é😀, type: u32, enum: gone},
                   {name: flags, type: u8, value: 16}]}],
                 operations: {list: [
                   {name: get, doc: d, attribute-set: dev, do: {reply: {attributes: [mtu]}}}]}}
                """);
    assertThat(Tool.run("show", file).exits(0).out()).isEqualTo(expected);
    assertThat(places(file)).containsExactly("ref/unknown-enum 4:42");
  }

  static Stream<Arguments> unreadable() {
    return Stream.of(
        Arguments.of(CLEAN.getBytes(StandardCharsets.ISO_8859_1), "4:6", "legacy code page"),
        Arguments.of(
            CLEAN.replace("  list:", "\tlist:").getBytes(UTF_8), "14:1", "a tab cannot indent"),
        Arguments.of(new byte[0], "1:1", "the file is empty"),
        Arguments.of(Specs.SPDX.getBytes(UTF_8), "1:1", "empty but for comments"),
        Arguments.of((CLEAN + "---\n" + CLEAN).getBytes(UTF_8), "16:1", "a second YAML document"),
        Arguments.of(
            CLEAN
                .replace("name: demo\n", "<<<<<<< HEAD\nname: a\n=======\nname: b\n>>>>>>> next\n")
                .getBytes(UTF_8),
            "2:1",
            "merge-conflict markers"),
        Arguments.of(
            "$schema: x\nproperties: {name: {}}\n".getBytes(UTF_8),
            "1:1",
            "a JSON Schema, not a netlink spec"),
        Arguments.of("a: \0\n".getBytes(UTF_8), "1:4", "control character"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("unreadable")
  void whatIsNoSpecIsOneFindingThatNamesTheCause(byte[] content, String place, String cause) {
    Path file = save(content);
    assertThat(Tool.run("lint", "--fix", "--format", "gcc", file).exits(1).out())
        .startsWith(file + ":" + place + ": error")
        .contains(cause)
        .hasLineCount(1);
    assertThat(Tool.run("show", file).exits(1).err()).contains(cause);
    assertThat(Tool.run("build", file, "-o", folder.resolve("site")).exits(1).out())
        .contains(cause);
    assertThat(file).hasBinaryContent(content);
  }

  @Test
  void aDanglingLinkIsNamedEvenInAFolder() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), Path.of("gone.yaml"));
    assertThat(Tool.run("lint", folder).exits(2).err())
        .contains(link + ": cannot read: it is a symbolic link to a file that does not exist");
  }
}
