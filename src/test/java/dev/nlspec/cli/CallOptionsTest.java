package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The options of {@code call} that need no kernel. */
class CallOptionsTest {
  @TempDir Path folder;

  @Test
  void everyListedFamilyCanBeNamed() {
    List<String> names = Tool.run("call", "--list-families").exits(0).out().lines().toList();
    assertThat(names).contains("seg6").isSorted().doesNotHaveDuplicates();
    assertThat(Tool.run("call", "--family", "seg6", "--doc", "get-tunsrc").exits(0).out())
        .isEqualTo(Tool.run("call", "--family", "seg6", "--list-attrs", "get-tunsrc").out());
  }

  @Test
  void validateGivesTheSchemasVerdict() {
    assertThat(Tool.run("call", "--family", "seg6", "--validate").exits(0).out()).isEmpty();
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), Specs.complete("colour: red\n"));
    assertThat(Tool.run("call", "--spec", spec, "--validate").exits(1).err()).contains("colour");
    Tool.run("call", "--spec", spec, "--validate", "--no-schema").exits(0);
  }

  @Test
  void aNamedSchemaReplacesTheUsualOne() {
    Path schema =
        TestFiles.write(
            folder.resolve("own.yaml"),
            "$schema: https://json-schema.org/draft-07/schema\ntype: object\nrequired: [owner]\n");
    assertThat(
            Tool.run("call", "--family", "seg6", "--validate", "--schema", schema).exits(1).err())
        .contains("owner");
    assertThat(
            Tool.run("call", "--family", "seg6", "--validate", "--schema", folder.resolve("gone"))
                .exits(2)
                .err())
        .contains("no such schema file");
  }

  @ParameterizedTest
  @CsvSource({
    "--family a, true",
    "--spec a, false",
    "--family a --no-process-unknown, false",
    "--spec a --process-unknown, true"
  })
  void aFamilyByNameShowsUnknownAttributes(String options, boolean shown) {
    assertThat(CommandLine.populateCommand(new CallCommand(), options.split(" ")).keepsUnknown())
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"--do a, 0", "--dbg-small-recv --do a, 4000", "--dbg-small-recv 512, 512"})
  void theSizeOfReadsMayBeLeftOut(String options, int bytes) {
    assertThat(CommandLine.populateCommand(new CallCommand(), options.split(" ")).readBytes)
        .isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "--list-ops --policy, --policy needs",
    "--list-families, give one of --spec",
    "--do a --dbg-small-recv=-1, must not be negative",
    "--do a --process-unknown --no-process-unknown, cannot go with"
  })
  void optionsThatContradictAreRefused(String options, String cause) {
    assertThat(Tool.run((Object[]) ("call --spec gone.yaml " + options).split(" ")).exits(2).err())
        .contains(cause);
  }
}
