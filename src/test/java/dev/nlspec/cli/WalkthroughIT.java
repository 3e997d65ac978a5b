package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/walkthrough.md with the package. Each command must print what the page shows. */
class WalkthroughIT {
  /** A fenced block, with its language and its text. */
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");

  /** A command after its prompt, and its output up to the next prompt. */
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");

  @TempDir Path home;

  @Test
  void everyStepWorksAsWritten() {
    Needs.program("cc");
    Repository module = Repository.create(home.resolve("lamp"));
    install(module);
    List<MatchResult> blocks =
        BLOCK.matcher(TestFiles.read(Path.of("docs/walkthrough.md"))).results().toList();
    release(module, blocks.stream().filter(block -> block.group(1).equals("c")).toList());

    for (MatchResult block : blocks) {
      switch (block.group(1)) {
        case "yaml" -> write(module, block);
        case "console" ->
            COMMAND
                .matcher(block.group(2))
                .results()
                .forEach(step -> run(module, step.group(1), step.group(2)));
        default -> assertThat(block.group(1)).isEqualTo("c");
      }
    }

    assertThat(module.run("git", "log", "--format=%s", "-1").out())
        .isEqualTo("Add the spec of lamp\n");
    assertThat(module.run("git", "status", "--short").out()).isEmpty();
    assertThat(Outcome.of(home.resolve("origin"), "git", "show", "gh-pages:lamp.html").out())
        .contains("Dims the lamps of a board.", "LAMP_A_LEVEL");
  }

  private void install(Repository module) {
    PackageIT.unpackInto(home.resolve(".local"));
    module.environment().put("HOME", home.toString());
    module.environment().put("PATH", home.resolve(".local/bin") + ":" + System.getenv("PATH"));
    module.environment().put("NLSPEC_NO_ARCHIVE", "true");
  }

  private void release(Repository module, List<MatchResult> files) {
    files.forEach(file -> write(module, file));
    module.run("git", "add", ".").exits(0);
    module.commit().exits(0);
    module.run("git", "init", "-q", "--bare", home.resolve("origin")).exits(0);
    module.run("git", "remote", "add", "origin", home.resolve("origin")).exits(0);
    module.run("git", "push", "-q", "origin", "main").exits(0);
  }

  /** The block starts with a comment that names its file. */
  private static void write(Repository module, MatchResult block) {
    String text = block.group(2);
    TestFiles.write(module.folder().resolve(text.split("\\s", 3)[1]), text);
  }

  private static void run(Repository module, String command, String shown) {
    Outcome outcome = module.run("sh", "-c", "exec 2>&1; " + command);
    assertThat(outcome.out()).as(command).isEqualTo(shown);
    outcome.exits(shown.contains("error[") ? 1 : 0);
  }
}
