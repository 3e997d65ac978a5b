package dev.nlspec.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.io.AtomicFile;
import dev.nlspec.testing.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What git makes of a mail whose text looks like parts of a mail. */
class PatchMailTest {
  @Test
  void aByteOrderMarkAndMixedLineEndsApply(@TempDir Path folder) {
    String before = "\uFEFFa = 1 \r\nFrom é\nlast";
    String after = "\uFEFFa = 2 \r\nFrom é\nlast\r\n";
    Repository repository = Repository.create(folder.resolve("tree"));
    Path file = repository.stage("file", before);
    repository.commit().exits(0);
    PatchMail mail =
        new PatchMail(
            "change",
            List.of("From here."),
            List.of(new FileChange("file", false, before.getBytes(UTF_8), after.getBytes(UTF_8))));
    AtomicFile.write(
        folder.resolve("mail"), mail.bytes(new PatchMail.Author("A", "a@example.org"), 1, 1));
    repository.run("git", "am", folder.resolve("mail")).exits(0);
    assertThat(file).hasBinaryContent(after.getBytes(UTF_8));
  }

  @Test
  void textStaysText(@TempDir Path folder) {
    Repository repository = Repository.create(folder.resolve("tree"));
    repository.stage("file", "old\n");
    repository.commit().exits(0);
    List<String> paragraphs = new ArrayList<>();
    for (String text :
        List.of(
            "--- a/file",
            "diff --git a/x b/x",
            "Index: x",
            "From me",
            "x\n---\nCc: a@example.org",
            "Acked-by : A",
            "Signed-off-by: A <a@example.org>")) {
      for (int length = 60; length < 75; length++) {
        paragraphs.add("x".repeat(length) + " " + text);
      }
    }
    PatchMail mail =
        new PatchMail(
            "a =?UTF-8?q?=0A?= é\nCc: b@example.org",
            paragraphs,
            List.of(
                new FileChange("file", false, "old\n".getBytes(UTF_8), "new\n".getBytes(UTF_8))));
    Path file = folder.resolve("mail");
    AtomicFile.write(file, mail.bytes(new PatchMail.Author("Doe, J. R", "j@example.org"), 1, 1));
    repository.run("git", "am", file).exits(0);

    assertThat(repository.folder().resolve("file")).hasContent("new");
    assertThat(repository.run("git", "log", "-1", "--format=%an|%s|%(trailers)").out().strip())
        .isEqualTo("Doe, J. R|a =?UTF-8?q?=0A?= é\\nCc: b@example.org|");
    String body = repository.run("git", "log", "-1", "--format=%b").out();
    assertThat(body.strip().split("\n\n", -1)).hasSameSizeAs(paragraphs);
    assertThat(body.lines()).noneMatch(line -> line.matches("(---|diff |From |[\\w-]+ ?:).*"));
  }
}
