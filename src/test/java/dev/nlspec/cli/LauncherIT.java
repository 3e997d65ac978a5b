package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
  void buildsOnlyWhenTheJarIsMissingOrStale() throws IOException {
    Path checkout = folder.resolve("checkout");
    Stream.of("pom.xml", "src/main/A.java", "schemas/a", "site-templates/a")
        .forEach(f -> TestFiles.write(checkout.resolve(f), ""));
    Files.copy(LAUNCHER, checkout.resolve("nlspec-doc"));
    Path maven =
        TestFiles.write(
            folder.resolve("bin/mvn"),
            "#!/bin/sh\necho built\ncp \"$JAR\" target/nlspec-doc.jar\n");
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
    assertThat(first.err()).contains("built");
    assertThat(first.out()).startsWith("Usage:");
    assertThat(run.get().err()).isEmpty();
    Files.setLastModifiedTime(checkout.resolve("target/nlspec-doc.jar"), FileTime.fromMillis(0));
    assertThat(run.get().err()).contains("built");
  }
}
