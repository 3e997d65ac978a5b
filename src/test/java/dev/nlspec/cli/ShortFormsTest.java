package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.report.Palette;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortFormsTest {
  private static final String SPEC =
      Specs.complete("attribute-sets: [{name: s, attributes: [{name: a, type: u32}]}]\n");
  private static final String FIXABLE = SPEC.replace("A demo.", "A demo. ");

  @TempDir Path folder;

  private Path write(String name, String text) {
    return TestFiles.write(folder.resolve(name), text);
  }

  /** Runs the tool as a process, since only that can have another current folder. */
  private Outcome runInFolder(String command) {
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(joining(File.pathSeparator));
    return Outcome.of(
        folder,
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        classes,
        Main.class.getName(),
        command);
  }

  @Test
  void withNoPathTheSpecsOfTheCurrentFolderAreTaken() {
    write("compose.yaml", "name: web\nservices: {}\n");
    assertThat(runInFolder("lint").exits(2).err()).contains("no specs");
    write("demo.yaml", SPEC);
    assertThat(runInFolder("lint").exits(0).err()).startsWith("1 spec");
  }

  @Test
  void diffWithoutTwoPathsIsAgainstHead() {
    Repository repository = Repository.create(folder);
    Path spec = repository.stage("demo.yaml", SPEC);
    repository.commit().exits(0);
    Tool.run("diff", spec).exits(0);
    write("demo.yaml", SPEC.replace("u32", "u8"));
    assertThat(Tool.run("diff", spec).exits(1).out()).contains("wire/type");
    assertThat(runInFolder("diff").exits(1).out()).contains("wire/type");
  }

  @Test
  void genOfAFileIsItsUapiHeader() {
    Path spec = write("demo.yaml", SPEC);
    assertThat(Tool.run("gen", spec).exits(0))
        .isEqualTo(Tool.run("gen", "--spec", spec, "--mode", "uapi", "--header"));
    assertThat(Tool.run("gen", spec, "--mode", "kernel").exits(2).err())
        .contains("--header and --source");
    assertThat(Tool.run("gen", spec, "--source").exits(2).err()).contains("--mode kernel");
    assertThat(Tool.run("gen", spec, "--spec", spec).exits(2).err()).contains("one spec");
    assertThat(Tool.run("gen").exits(2).err()).contains("needs a spec");
  }

  @Test
  void standardInputIsCheckedAsTheNamedFileAndNeverWritten() {
    byte[] input = FIXABLE.getBytes(UTF_8);
    Path file = write("demo.yaml", "on disk");
    assertThat(Tool.feed(input, "lint", "-", "--format", "gcc").exits(0).out())
        .startsWith("<stdin>:4:");
    assertThat(Tool.feed(input, "lint", "-", "--stdin-filename", file, "--diff").out())
        .contains("demo.yaml", "\n+doc: A demo.\n");
    write(".nlspec.yaml", "rules: {'*': 'off'}\n");
    assertThat(Tool.feed(input, "lint", "-", "--stdin-filename", file).exits(0).out()).isEmpty();
    for (Object other : List.of("--fix", "--staged", file)) {
      assertThat(Tool.feed(input, "lint", "-", "--stdin-filename", file, other).exits(2).err())
          .contains("standard input");
    }
    assertThat(file).hasContent("on disk");
  }

  @Test
  void aPreviewNeedsNoFixOption() {
    Path spec = write("demo.yaml", FIXABLE);
    for (String command : List.of("lint", "check")) {
      assertThat(Tool.run(command, spec, "--diff").exits(0))
          .isEqualTo(Tool.run(command, spec, "--fix", "--diff"));
    }
    assertThat(TestFiles.read(spec)).isEqualTo(FIXABLE);
  }

  @Test
  void everyCheckCanBeQuiet() {
    for (String command :
        List.of("check", "lint", "diff", "regen", "check-header", "check-code", "check-kernel")) {
      assertThat(Tool.run("help", command).out()).contains("-q, --quiet");
    }
    assertThat(Tool.run("lint", "-q", write("demo.yaml", SPEC))).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void helpIsACommand() {
    assertThat(Tool.run("help").exits(0)).isEqualTo(Tool.run("--help"));
    Main.commandLine()
        .getSubcommands()
        .keySet()
        .forEach(
            name ->
                assertThat(Tool.run("help", name).exits(0)).isEqualTo(Tool.run(name, "--help")));
    assertThat(Tool.run("help", "lnt").exits(2).err()).contains("Did you mean", "lint");
  }

  @Test
  void aRefusedThreadIsOneLine() {
    InputStream refusing =
        new InputStream() {
          @Override
          public int read() {
            throw new OutOfMemoryError("unable to create native thread: possibly out of memory");
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.start(new Terminal(refusing, err, err, Palette.PLAIN, false), "lint", "-"))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("cannot start a thread");
  }

  @Test
  void aFragmentIsNoSpecButASpecThatLostItsNameIs() {
    Tool.run("lint", "--only-specs", write("a.yaml", "attribute-sets: [{name: s}]\n")).exits(0);
    Tool.run("lint", "--only-specs", write("b.yaml", SPEC.replace("name: demo\n", ""))).exits(1);
  }

  @Test
  void showGivesTheIdOfADumpsOwnReply() {
    Path spec =
        write(
            "demo.yaml",
            Specs.complete(
                """
                protocol: genetlink-legacy
                operations:
                  enum-model: directional
                  list: [{name: get, doc: d, do: {reply: {value: 8}}, dump: {reply: {value: 4}}}]
                """));
    assertThat(Tool.run("show", spec).out()).contains("1  8  get  do, dump (reply id 4)\n");
  }
}
