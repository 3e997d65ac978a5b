package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void unpack() {
    home = folder.resolve("my tools");
    unpackInto(home);
    Outcome.of(home, "chmod", "-R", "a-w", ".").exits(0);
  }

  static void unpackInto(Path prefix) {
    Path archive =
        InputFiles.list(Path.of("target").toAbsolutePath()).stream()
            .filter(file -> file.toString().endsWith(".tar.gz"))
            .findFirst()
            .orElseThrow();
    AtomicFile.createFolder(prefix);
    Outcome.of(prefix, Needs.program("tar"), "-xzf", archive, "--strip-components=1").exits(0);
  }

  @Test
  void worksReadOnlyWithoutACheckoutMavenOrACache() throws IOException {
    Path tools = Files.createDirectory(folder.resolve("bin"));
    for (String tool : List.of("cksum", "ls", "mkdir")) {
      Files.createSymbolicLink(tools.resolve(tool), Path.of(Needs.program(tool)));
    }
    Map<String, String> bare =
        Map.of(
            "PATH",
            tools.toString(),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "XDG_CACHE_HOME",
            "/dev/null");
    TestFiles.copy(Path.of("specs"), folder.resolve("specs"));
    List<Path> installed = TestFiles.below(home);
    assertThat(Outcome.of(folder, bare, home.resolve("bin/nlspec-doc"), "lint").exits(0).err())
        .isEqualTo("7 specs: no findings\n");
    Outcome.of(folder, bare, home.resolve("bin/nlspec-doc"), "build").exits(0);
    assertThat(folder.resolve("site/SEG6.html")).exists();
    assertThat(TestFiles.below(home))
        .isEqualTo(installed)
        .contains(
            home.resolve("share/nlspec-doc/schemas/genetlink.json"),
            home.resolve("share/doc/nlspec-doc/LICENSE"));
    assertThat(TestFiles.read(home.resolve("share/man/man1/nlspec-doc-lint.1")))
        .contains("\\fB\\-\\-fix\\fR");
  }

  @Test
  void bothShellsComplete() {
    String bash =
        ". share/bash-completion/completions/nlspec-doc; COMP_WORDS=(x \"$@\"); COMP_CWORD=$#;"
            + " _nlspec_doc; echo \"${COMPREPLY[*]}\"";
    assertThat(Outcome.of(home, Needs.program("bash"), "-c", bash, "-", "check").out())
        .isEqualTo("check check-header check-code check-kernel\n");
    assertThat(Outcome.of(home, "bash", "-c", bash, "-", "lint", "--format", "g").out())
        .isEqualTo("gcc github gitlab\n");
    String zsh =
        "_arguments() { print -l -- \"$@\" }; words=(x lint ''); CURRENT=3; ."
            + " ./share/zsh/site-functions/_nlspec-doc";
    assertThat(Outcome.of(home, Needs.program("zsh"), "-c", zsh).exits(0).out())
        .contains(":PROFILE:(default strict)");
  }
}
