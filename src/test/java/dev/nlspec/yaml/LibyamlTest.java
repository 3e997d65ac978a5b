package dev.nlspec.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares verdicts and values with the kernel's YAML loader. Takes -Drounds and -Dseed. */
class LibyamlTest {
  /** Debian's own, since one on PATH may not see Debian's packages. */
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path folder;

  @Test
  void agreesOnMutatedFiles() throws Exception {
    Random random = new Random(Long.getLong("seed", 1));
    List<byte[]> files =
        Stream.generate(() -> Mutations.next(random))
            .limit(Integer.getInteger("rounds", 2000))
            .toList();
    List<String> expected = libyaml(files);
    assertThat(expected).hasSameSizeAs(files);
    assertThat(Collections.frequency(expected, "refused"))
        .isBetween(files.size() / 5, files.size() * 4 / 5);
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Document document = Document.load("demo.yaml", files.get(i));
      String actual = verdict(document);
      // A file that contains itself is an error here, whether or not the rest of it loads.
      boolean bothFail = actual.equals("recursive") && expected.get(i).equals("refused");
      if (!actual.equals(expected.get(i)) && !bothFail) {
        disagreements.add(
            "%n%s%n libyaml: %s%n ours: %s %s"
                .formatted(
                    show(new String(files.get(i), UTF_8)),
                    expected.get(i),
                    actual,
                    document.findings().stream().map(Finding::message).toList()));
      }
    }
    assertThat(disagreements.stream().limit(12))
        .as("%d disagreements", disagreements.size())
        .isEmpty();
  }

  private List<String> libyaml(List<byte[]> files) throws Exception {
    Needs.that(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "from yaml import CSafeLoader").start().waitFor()
                == 0,
        "python3-yaml is not installed");
    Path batch =
        Files.write(
            folder.resolve("batch"), files.stream().map(HexFormat.of()::formatHex).toList());
    Process python =
        new ProcessBuilder(PYTHON, "-", batch.toString()).redirectErrorStream(true).start();
    try (var script = LibyamlTest.class.getResourceAsStream("libyaml.py");
        var in = python.getOutputStream()) {
      script.transferTo(in);
    }
    String output = new String(python.getInputStream().readAllBytes(), UTF_8);
    assertThat(python.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  private static String verdict(Document document) {
    if (document.isEmpty()) {
      return "none";
    }
    if (document.root() == null) {
      return document.findings().get(0).message().contains("is recursive")
          ? "recursive"
          : "refused";
    }
    boolean refused =
        !document.source().charset().equals(UTF_8)
            || document.findings().stream().anyMatch(f -> f.message().contains("is defined twice"));
    return refused ? "refused" : show(document.root());
  }

  private static String show(Node node) {
    if (node instanceof Mapping mapping) {
      return mapping.pairs().stream()
          .map(pair -> show(pair.key()) + ":" + show(pair.value()))
          .sorted()
          .collect(joining(",", "{", "}"));
    }
    if (node instanceof Sequence list) {
      return list.items().stream().map(LibyamlTest::show).collect(joining(",", "[", "]"));
    }
    Scalar scalar = (Scalar) node;
    return switch (scalar.kind()) {
      case STRING -> show(scalar.text());
      case INTEGER -> String.valueOf(scalar.integer());
      case FLOAT -> {
        double value = Yaml11.floating(scalar.text());
        yield Double.isNaN(value) ? "nan" : "f%016x".formatted(Double.doubleToLongBits(value));
      }
      case BOOLEAN -> String.valueOf(scalar.isTrue());
      case NULL -> "none";
      case TIMESTAMP -> "date";
    };
  }

  /** Escapes text as Python does. */
  private static String show(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                switch (c) {
                  case '\\' -> "\\\\";
                  case '\t' -> "\\t";
                  case '\n' -> "\\n";
                  case '\r' -> "\\r";
                  default ->
                      c >= ' ' && c <= '~'
                          ? Character.toString(c)
                          : String.format(
                              c < 0x100 ? "\\x%02x" : c < 0x10000 ? "\\u%04x" : "\\U%08x", c);
                })
        .collect(joining("", "'", "'"));
  }
}
