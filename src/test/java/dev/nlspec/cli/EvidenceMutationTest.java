package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Mutations;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that read evidence on a tree whose spec, header or code is damaged. */
class EvidenceMutationTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 18);

  @TempDir Path folder;
  private final Mutations mutations =
      new Mutations(Long.getLong("seed", 9), Mutations.languageKeys());

  @Test
  void noCommandCrashesOrGivesUpOnBrokenEvidence() {
    Path root = DemoFiles.copyTo(folder.resolve("linux"));
    Path spec = root.resolve(DemoFiles.SPEC);
    Path capture = Needs.shared("kernels/linux-7.3.nlctrl");
    for (String words :
        List.of(
            "init -q",
            "config user.name Ann",
            "config user.email ann@example.org",
            "add .",
            "commit -qm Start")) {
      Outcome.of(
              root,
              Stream.concat(Stream.of(Needs.program("git")), Stream.of(words.split(" "))).toArray())
          .exits(0);
    }
    Set<String> reports = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      damage(DemoFiles.copyTo(root), round);
      Outcome report = run("check", spec, "--format", "gcc");
      reports.add(report.out());
      assertThat(run("check", spec, "--format", "gcc", "--no-cache")).isEqualTo(report);
      List<List<Object>> choices =
          List.of(
              List.of("--against", "HEAD"),
              List.of("--changed"),
              List.of("--snapshot", capture),
              List.of("--skip", "lint", "--profile", "strict"),
              List.of("--code-dir", root.resolve("net"), "-I", root.resolve("include/uapi")),
              List.of("--correct", "--diff"),
              List.of("--staged"));
      Outcome.of(root, "git", "add", ".").exits(0);
      run(
          Stream.concat(Stream.of("check", spec), choices.get(round % choices.size()).stream())
              .toArray());
      run(
          "check-code",
          spec,
          "--format",
          mutations.pick(List.of("text", "json", "sarif", "junit", "markdown")));
      run("show", spec, "--evidence", "--format", mutations.pick(List.of("text", "json", "tsv")));
      run(
          "build",
          spec,
          "-o",
          folder.resolve("site"),
          "--release",
          "1.0=HEAD",
          "--format",
          mutations.pick(List.of("html", "rst")));
      run("gen", "--spec", spec, "--mode", "user", mutations.pick(List.of("--header", "--source")));
      draft(root);
      run("check", spec, "--correct", "--patches", folder.resolve("patches"));
      run("check", spec, "--fix", "--correct");
    }
    assertThat(reports).hasSizeGreaterThan(Math.min(ROUNDS / 4, 20));
  }

  /** The damage may hide the family. A draft that is made has to be a valid spec. */
  private void draft(Path root) {
    Outcome outcome = Tool.run("draft", "demo", "--kernel-tree", root);
    if (outcome.status() == 0) {
      Path file = TestFiles.write(folder.resolve("draft.yaml"), outcome.out());
      assertThat(run("lint", file, "--format", "gcc").out())
          .as(outcome.out())
          .doesNotContain("[yaml/", "[schema/");
    } else {
      assertThat(outcome.exits(2).err()).startsWith("nlspec-doc: ");
    }
  }

  private void damage(Path root, int round) {
    String name = List.of(DemoFiles.SPEC, DemoFiles.HEADER, DemoFiles.CODE).get(round % 3);
    String text = DemoFiles.read(name);
    for (int change = 0; change <= round % 4; change++) {
      text = name.equals(DemoFiles.SPEC) ? mutations.damage(text) : mutations.damageC(text);
    }
    TestFiles.write(root.resolve(name), text);
  }

  /** Broken evidence is a finding too. The status is 2 only if it leaves nothing to check. */
  private static Outcome run(Object... words) {
    Outcome outcome = Tool.run(words);
    if (!outcome.err().contains("no header has the attributes' symbols")) {
      assertThat(outcome.status()).as("%s: %s", List.of(words), outcome.err()).isBetween(0, 1);
    }
    return outcome;
  }
}
