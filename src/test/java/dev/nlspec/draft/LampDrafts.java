package dev.nlspec.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Drafts the {@link Lamp} module, or a changed copy of it. */
abstract class LampDrafts {
  @TempDir Path folder;

  Outcome run(Object... words) {
    return Tool.run(
        Stream.concat(
                Stream.of(words),
                Stream.of(
                    "--code-dir", folder.resolve("src"), "-I", folder.resolve("inc"), "--no-cache"))
            .toArray());
  }

  void write(String header, String code) {
    TestFiles.write(folder.resolve("inc/linux/lamp.h"), header);
    TestFiles.write(folder.resolve("src/lamp.c"), code);
  }

  String draft(String header, String code, Object... more) {
    write(header, code);
    return run(Stream.concat(Stream.of("draft", "lamp"), Stream.of(more)).toArray()).exits(0).out();
  }

  /** Returns a draft on one line, without the signs that continue a comment. */
  static String flat(String draft) {
    return draft.replaceAll("\n *# (?!TODO)", " ").replaceAll("\\s+", " ");
  }

  String withCode(String old, String now) {
    assertThat(Lamp.CODE).contains(old);
    return flat(draft(Lamp.HEADER, Lamp.CODE.replace(old, now)));
  }

  Outcome check(String draft) {
    Needs.program("cc");
    return run(
        "check", TestFiles.write(folder.resolve("lamp.yaml"), draft), "--fail-on", "warning");
  }
}
