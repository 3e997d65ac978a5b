package dev.nlspec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Pinned;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what the commands give on the kernel's specs, so that every change of it is seen. */
class PinnedCorpusTest {
  @ParameterizedTest
  @ValueSource(strings = {"7.3", "6.12"})
  void lint(String release) {
    assertFindings("lint-" + release, Tool.run("lint", Needs.corpus(release), "--format", "json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7.3", "6.12"})
  void checkKernel(String release) {
    Path capture = Needs.shared("kernels/linux-7.3.nlctrl");
    assertFindings(
        "check-kernel-" + release,
        Tool.run("check-kernel", Needs.corpus(release), "--snapshot", capture, "--format", "json"));
  }

  @Test
  void diff() {
    assertFindings(
        "diff-6.12-7.3",
        Tool.run("diff", Needs.corpus("6.12"), Needs.corpus("7.3"), "--all", "--format", "json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7.3", "6.12"})
  void site(String release, @TempDir Path site) {
    Tool.run("build", Needs.corpus(release), "-o", site).exits(0);
    Pinned.assertIs(
        "corpus/site-" + release + ".txt",
        TestFiles.below(site).stream()
            .map(file -> site.relativize(file) + anchorsAndLinks(file))
            .toList());
  }

  private static void assertFindings(String name, Outcome outcome) {
    String corpora = Needs.shared("corpus") + "/";
    Pinned.assertIs(
        "corpus/" + name + ".txt",
        outcome.findings().stream().map(f -> line(f).replace(corpora, "")).toList());
  }

  private static String line(JsonNode finding) {
    String line =
        "%s:%s: %s %s: %s"
            .formatted(
                finding.path("file").asText(),
                start(finding),
                finding.path("severity").asText(),
                finding.path("rule").asText(),
                finding.path("message").asText());
    if (finding.has("help")) {
      line += " | help: " + finding.path("help").asText();
    }
    if (finding.has("fix")) {
      JsonNode fix = finding.path("fix");
      line +=
          " | %s fix: %s"
              .formatted(
                  fix.path("safe").asBoolean() ? "safe" : "unsafe",
                  fix.path("description").asText());
      for (JsonNode edit : fix.path("edits")) {
        line +=
            ", %s-%s:%s to %s"
                .formatted(
                    start(edit),
                    edit.path("endLine"),
                    edit.path("endColumn"),
                    edit.path("replacement"));
      }
    }
    return line.replace("\n", "\\n");
  }

  private static String start(JsonNode place) {
    return place.path("line") + ":" + place.path("column");
  }

  private static String anchorsAndLinks(Path file) {
    if (!file.toString().endsWith(".html")) {
      return "";
    }
    Document page = Jsoup.parse(TestFiles.read(file));
    return " anchors " + digest(page, "id") + " links " + digest(page, "href", "src");
  }

  /** Returns the count and a hash of the values of HTML attributes, whatever their order. */
  private static String digest(Document page, String... attributes) {
    List<String> values =
        Stream.of(attributes)
            .flatMap(name -> page.getElementsByAttribute(name).eachAttr(name).stream())
            .sorted()
            .toList();
    CRC32 hash = new CRC32();
    hash.update(String.join("\n", values).getBytes(UTF_8));
    return "%s %08x".formatted(String.valueOf(values.size()), hash.getValue());
  }
}
