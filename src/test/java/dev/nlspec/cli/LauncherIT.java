package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.io.Parallel;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  private static final Path LAUNCHER = Path.of("nlspec-doc").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void worksThroughLinksFromAnotherFolder() throws IOException {
    Files.createSymbolicLink(folder.resolve("first"), LAUNCHER);
    Path bin = Files.createDirectory(folder.resolve("my bin"));
    Files.createSymbolicLink(bin.resolve("second"), Path.of("../first"));
    TestFiles.write(folder.resolve("Documentation/netlink/specs/demo.yaml"), Specs.complete(""));
    assertThat(Outcome.of(folder, bin.resolve("second"), "build").exits(0).out()).isEmpty();
    assertThat(folder.resolve("site/demo.html")).exists();
  }

  @Test
  void theArchiveIsMadeOnceUnderConcurrentRunsAndAgainForANewJar() throws IOException {
    Path home = folder.resolve("tool");
    Path jar =
        TestFiles.write(
            home.resolve("lib/nlspec-doc.jar"),
            Files.readAllBytes(Path.of("target/nlspec-doc.jar")));
    Path launcher = TestFiles.write(home.resolve("bin/nlspec-doc"), TestFiles.read(LAUNCHER));
    Path cache = folder.resolve("my cache");
    Supplier<Outcome> run =
        () ->
            Outcome.of(
                    folder,
                    Map.of("XDG_CACHE_HOME", cache.toString(), "NLSPEC_JAVA_OPTS", "-showversion"),
                    "sh",
                    launcher,
                    "--version")
                .exits(0);
    assertThat(Parallel.map(List.of(1, 2, 3), each -> run.get().out()))
        .allMatch(out -> out.matches("nlspec-doc \\d+\\.\\d+\\.\\d+\n"));
    List<Path> first = TestFiles.below(cache);
    assertThat(first).singleElement().matches(archive -> archive.toFile().length() > 0);
    assertThat(run.get().err()).contains("sharing");
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000_000_000L));
    assertThat(run.get().err()).contains("sharing");
    assertThat(TestFiles.below(cache)).hasSize(1).isNotEqualTo(first);
  }

  @Test
  void namesOutsideAsciiWorkInTheCLocaleAndAClosedPipeIsQuiet() {
    TestFiles.write(folder.resolve("spec"), Specs.complete("doc: café \n" + Specs.branching(3000)));
    String script =
        "d=$(printf 'd\\303\\251 j'); mkdir \"$d\" && cp spec \"$d/$d.yaml\" && \"$0\" lint"
            + " \"$d\" --format gcc | head -n 1; \"$0\" show \"$d\" | true; rm -r \"$d\"";
    Outcome outcome =
        Outcome.of(folder, Map.of("LC_ALL", "C"), "sh", "-c", script, LAUNCHER).exits(0);
    assertThat(outcome.out()).startsWith("dé j/dé j.yaml:2:10: warning");
    assertThat(outcome.err().lines()).allMatch(line -> line.startsWith("1 spec: "));
  }

  @Test
  void standardOutputAsAFileIsAddedToAndNotReplaced() {
    Path log = TestFiles.write(folder.resolve("log"), "earlier\n");
    TestFiles.write(folder.resolve("demo.yaml"), Specs.complete(""));
    Outcome.of(
            folder,
            "sh",
            "-c",
            "\"$0\" gen --spec demo.yaml --mode uapi --header -o /dev/stdout >>log",
            LAUNCHER)
        .exits(0);
    assertThat(TestFiles.read(log)).startsWith("earlier\n/* SPDX");
  }

  @Test
  void buildsOnlyWhenTheJarIsMissingOrStale() throws IOException {
    Path checkout = folder.resolve("checkout");
    Stream.of("pom.xml", "src/main/A.java", "schemas/a", "site-templates/a")
        .forEach(f -> TestFiles.write(checkout.resolve(f), ""));
    Files.copy(LAUNCHER, checkout.resolve("nlspec-doc"));
    Path maven =
        TestFiles.write(
            folder.resolve("bin/mvn"),
            "#!/bin/sh\necho built $MAVEN_OPTS\ncp \"$JAR\" target/nlspec-doc.jar\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    Map<String, String> environment =
        Map.of(
            "PATH",
            maven.getParent() + ":" + System.getenv("PATH"),
            "JAR",
            Path.of("target/nlspec-doc.jar").toAbsolutePath().toString(),
            "XDG_CACHE_HOME",
            "/dev/null");
    Supplier<Outcome> run =
        () -> Outcome.of(checkout, environment, "sh", "nlspec-doc", "--help").exits(0);

    Outcome first = run.get();
    assertThat(first.err()).contains("built", "-Djansi.noreset=true");
    assertThat(first.out()).startsWith("Usage:");
    assertThat(run.get().err()).isEmpty();
    Files.setLastModifiedTime(checkout.resolve("target/nlspec-doc.jar"), FileTime.fromMillis(0));
    assertThat(run.get().err()).contains("built");
  }
}
