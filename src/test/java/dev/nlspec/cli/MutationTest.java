package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Mutations;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every offline command on damaged corpus specs. {@link Tool} fails on a stack trace. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 120);
  private static final int LARGEST_SPEC = Integer.getInteger("largest", 16_000);

  @TempDir Path folder;

  @Test
  void noCommandCrashesOrGivesUpOnABrokenSpec() {
    long seed = Long.getLong("seed", 9);
    Mutations mutations = new Mutations(seed, Mutations.languageKeys());
    Path capture = Needs.shared("kernels/linux-7.3.nlctrl");
    Needs.program("cc");
    List<Path> specs =
        Stream.concat(
                SpecPaths.in(Needs.corpus("7.3")).stream(), SpecPaths.in(Path.of("specs")).stream())
            .filter(file -> file.toFile().length() < LARGEST_SPEC)
            .toList();
    int faulty = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Path original = mutations.pick(specs);
      String text = TestFiles.read(original);
      for (int change = 0; change <= round % 3; change++) {
        text = mutations.damage(text);
      }
      Path file = TestFiles.write(folder.resolve("round-" + round + ".yaml"), text);
      faulty +=
          run(
              "lint",
              file,
              "--profile",
              "strict",
              "--format",
              mutations.pick(List.of("text", "sarif", "junit", "markdown")));
      run("show", file, "--format", mutations.pick(List.of("text", "json", "tsv")));
      run(
          "build",
          file,
          "-o",
          folder.resolve("site"),
          "--snapshot",
          capture,
          "--format",
          mutations.pick(List.of("html", "rst")));
      run("gen", "--spec", file, "--mode", "uapi", "--header");
      run(
          "gen",
          "--spec",
          file,
          "--mode",
          "kernel",
          mutations.pick(List.of("--header", "--source")));
      run("gen", "--spec", file, "--mode", "user", mutations.pick(List.of("--header", "--source")));
      run("check", file, "--snapshot", capture, "--correct", "--diff");
      run("check-kernel", file, "--snapshot", capture);
      run("diff", original, file, "--all");
      run("diff", file, original, "--all");
      assertThat(Tool.run("call", "--spec", file, "--list-msgs").status()).isBetween(0, 2);
      if (round % 20 == 0) {
        run("check-header", file);
        TestFiles.write(
            folder.resolve("a.h"),
            "/* a */\n/*\t" + file.getFileName() + " */\n/* YNL-GEN uapi header */\n");
        run("regen", folder, "--check");
      }
      run("lint", file, "--fix");
    }
    assertThat(faulty).isGreaterThan(ROUNDS / 2);
  }

  /** A broken spec is a finding, so the status is never 2. */
  private static int run(Object... words) {
    Outcome outcome = Tool.run(words);
    assertThat(outcome.status()).as("%s: %s", List.of(words), outcome.err()).isBetween(0, 1);
    return outcome.status();
  }
}
