package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The findings follow the files, whatever happens between two runs that share a cache. */
class CacheIT {
  private static final String SWAPPED_HEADER =
      DemoModule.HEADER.replace("DEMO_A_MTU, DEMO_A_STATE", "DEMO_A_STATE, DEMO_A_MTU");
  private static final String WRONG_ID = "header/value";
  private static final String WRONG_WIDTH = "code/width";

  /** Longer than the time for which the cache distrusts a file that has just changed. */
  private static final long SETTLING_MILLIS = 120;

  @TempDir Path folder;
  private Path jar;
  private Path header;
  private Path code;

  @BeforeEach
  void writeModule() throws IOException {
    Needs.program("cc");
    jar = Files.copy(Path.of("target/nlspec-doc.jar"), folder.resolve("tool.jar"));
    write("module/" + DemoModule.SPEC_FILE, DemoModule.SPEC);
    header = write("module/" + DemoModule.HEADER_FILE, DemoModule.HEADER);
    code = write("module/" + DemoModule.CODE_FILE, DemoModule.CODE);
    Files.createDirectories(folder.resolve("module/first/linux"));
    write("flags", "");
    Path compiler = write("cc", "#!/bin/sh\necho >>../runs\nexec cc $(cat ../flags) \"$@\"\n");
    Files.setPosixFilePermissions(compiler, PosixFilePermissions.fromString("rwx------"));
  }

  private Path write(String name, String text) {
    return TestFiles.write(folder.resolve(name), text);
  }

  private Map<String, String> environment() {
    return Map.of(
        "XDG_CACHE_HOME",
        folder.resolve("cache").toString(),
        "CC",
        folder.resolve("cc").toString());
  }

  private List<String> command(String... words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
    command.addAll(List.of(words));
    command.addAll(List.of("-I", "first", "-I", "include", "--code-dir", "src"));
    return command;
  }

  private Outcome run(String... words) {
    try {
      Thread.sleep(SETTLING_MILLIS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    write("runs", "");
    return Outcome.of(folder.resolve("module"), environment(), command(words).toArray());
  }

  private Outcome check() {
    return run("check", "--format", "json");
  }

  private List<String> errors() {
    return check().findings().stream()
        .filter(finding -> finding.path("severity").asText().equals("error"))
        .map(finding -> finding.path("rule").asText())
        .distinct()
        .toList();
  }

  private int compilerRuns() {
    return TestFiles.read(folder.resolve("runs")).length();
  }

  private List<Path> entries() {
    return TestFiles.below(folder.resolve("cache"));
  }

  /** Writes into a file, and leaves its size, inode and time of modification as they were. */
  private static void editUnseen(Path file, String text) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    assertThat(Files.size(file)).isEqualTo(text.length());
    Files.setLastModifiedTime(Files.writeString(file, text), time);
  }

  private void spoilBoth() throws IOException {
    editUnseen(header, SWAPPED_HEADER);
    editUnseen(code, DemoModule.NARROW_CODE);
  }

  @Test
  void aWarmRunAsksTheCompilerOnlyWhoItIsAndGivesTheSameBytes() throws IOException {
    spoilBoth();
    Outcome uncached = run("check", "--format", "json", "--no-cache").exits(1);
    assertThat(folder.resolve("cache")).doesNotExist();
    assertThat(check()).isEqualTo(uncached);
    assertThat(compilerRuns()).isGreaterThan(1);
    assertThat(check()).isEqualTo(uncached);
    assertThat(compilerRuns()).isEqualTo(1);
    assertThat(run("show", "--evidence")).isEqualTo(run("show", "--evidence", "--no-cache"));
  }

  @Test
  void aChangeOfTheSameSizeAndTimeIsSeen() throws IOException {
    assertThat(errors()).isEmpty();
    editUnseen(header, SWAPPED_HEADER);
    assertThat(errors()).containsExactly(WRONG_ID);
    editUnseen(header, DemoModule.HEADER);
    editUnseen(code, DemoModule.NARROW_CODE);
    assertThat(errors()).containsExactly(WRONG_WIDTH);
  }

  @Test
  void filesThatComeAndGoAreSeen() throws IOException {
    Files.delete(code);
    assertThat(errors()).isEmpty();
    Path hiding = write("module/first/linux/demo.h", SWAPPED_HEADER);
    Path more = write("module/src/new/more.c", DemoModule.NARROW_CODE);
    assertThat(errors()).containsExactlyInAnyOrder(WRONG_ID, WRONG_WIDTH);
    Files.delete(hiding);
    Files.delete(more);
    assertThat(errors()).isEmpty();
  }

  @Test
  void aChangeOfAnIncludedHeaderIsSeen() throws IOException {
    Files.writeString(header, "#include \"../../../ids.h\"\n");
    Path ids = write("ids.h", DemoModule.HEADER);
    Files.writeString(code, "#include \"send.h\"\n");
    Path inline = write("module/src/send.h", DemoModule.CODE);
    assertThat(errors()).isEmpty();
    editUnseen(inline, DemoModule.NARROW_CODE);
    assertThat(errors()).containsExactly(WRONG_WIDTH);
    editUnseen(ids, SWAPPED_HEADER);
    assertThat(errors()).contains(WRONG_ID);
  }

  @Test
  void anotherCompilerBehindTheSameCommandIsSeen() throws IOException {
    Files.writeString(
        header, "#ifdef OTHER\n" + SWAPPED_HEADER + "#else\n" + DemoModule.HEADER + "#endif\n");
    assertThat(errors()).isEmpty();
    write("flags", "-DOTHER");
    assertThat(errors()).containsExactly(WRONG_ID);
  }

  @Test
  void fileNamesThatAnotherLocaleCannotSpellDoNoHarm() {
    String copy = "cp module/src/demo.c module/src/$(printf '\\303\\251').c";
    Outcome.of(folder, Map.of(), "sh", "-c", copy).exits(0);
    inLocale("C.UTF-8", "");
    // JUnit may run in a locale in which it cannot remove that file.
    String remove = "rm module/src/$(printf '\\303\\251').c";
    try {
      assertSameInAsciiLocale();
    } finally {
      Outcome.of(folder, Map.of(), "sh", "-c", remove).exits(0);
    }
  }

  private void assertSameInAsciiLocale() {
    Outcome uncached = inLocale("C", "", "--no-cache");
    assertThat(inLocale("C", "")).isEqualTo(uncached);
    assertThat(inLocale("C", "CC=\"cc -DX=$E\"")).isEqualTo(uncached);
    assertThat(inLocale("C", "XDG_CACHE_HOME=$XDG_CACHE_HOME/$E")).isEqualTo(uncached);
  }

  /** Takes a setting for the shell, in which $E is a letter outside ASCII. */
  private Outcome inLocale(String locale, String setting, String... options) {
    String script = "E=$(printf '\\303\\251'); sleep 0.12; LC_ALL=%s %s exec \"$@\"";
    List<String> line =
        new ArrayList<>(List.of("sh", "-c", script.formatted(locale, setting), "sh"));
    line.addAll(command("check", "--format", "json"));
    line.addAll(List.of(options));
    return Outcome.of(folder.resolve("module"), environment(), line.toArray());
  }

  @Test
  void anotherReleaseTrustsNothingThatThisOneStored() throws IOException {
    check();
    int cold = compilerRuns();
    Files.copy(Path.of("target/nlspec-doc.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    assertThat(errors()).isEmpty();
    assertThat(compilerRuns()).isEqualTo(cold);
    spoilBoth();
    assertThat(errors()).containsExactlyInAnyOrder(WRONG_ID, WRONG_WIDTH);
  }

  @Test
  void damagedEntriesAreMadeAgain() throws IOException {
    spoilBoth();
    Outcome expected = check();
    Random random = new Random(1);
    for (int round = 0; round < 3; round++) {
      assertThat(entries()).isNotEmpty();
      for (Path entry : entries()) {
        byte[] bytes = Files.readAllBytes(entry);
        bytes[random.nextInt(bytes.length)] ^= 1;
        Files.write(entry, Arrays.copyOf(bytes, bytes.length * round / 2));
      }
      assertThat(check()).isEqualTo(expected);
    }
    check();
    assertThat(compilerRuns()).isEqualTo(1);
  }

  @Test
  void runsAtOnceAndKilledOnesLeaveNothingStale() throws IOException, InterruptedException {
    List<Process> processes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      ProcessBuilder builder =
          new ProcessBuilder(command("check", "-q")).directory(folder.resolve("module").toFile());
      builder.environment().putAll(environment());
      processes.add(builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
    }
    assertThat(processes.get(0).waitFor()).isZero();
    processes.get(1).destroyForcibly();
    spoilBoth();
    for (Process process : processes) {
      process.waitFor();
    }
    assertThat(errors()).containsExactlyInAnyOrder(WRONG_ID, WRONG_WIDTH);
  }

  @Test
  void aCacheThatCannotBeWrittenDoesNoHarm() throws IOException {
    write("cache", "a file in the folder's place");
    spoilBoth();
    assertThat(check()).isEqualTo(run("check", "--format", "json", "--no-cache"));
  }
}
