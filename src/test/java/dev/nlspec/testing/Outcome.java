package dev.nlspec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  public JsonNode json() {
    return Json.parse("the output (standard error: " + err + ")", out.getBytes(UTF_8));
  }

  /** Returns the findings of {@code --format json}. */
  public List<JsonNode> findings() {
    List<JsonNode> findings = new ArrayList<>();
    json().path("findings").forEach(findings::add);
    return findings;
  }

  /** Returns "rule path" for each finding of {@code --format json}. */
  public List<String> rulesAndPaths() {
    return findings().stream()
        .map(f -> f.path("rule").asText() + " " + f.path("path").asText())
        .toList();
  }

  /** Runs a program in a folder. */
  public static Outcome of(Path folder, Object... command) {
    return of(folder, Map.of(), command);
  }

  public static Outcome of(Path folder, Map<String, String> environment, Object... command) {
    try {
      Path out = Files.createTempFile("nlspec-test", ".out");
      Path err = Files.createTempFile("nlspec-test", ".err");
      ProcessBuilder builder =
          new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("hangs: " + builder.command());
      }
      Outcome outcome = new Outcome(process.exitValue(), TestFiles.read(out), TestFiles.read(err));
      Files.delete(out);
      Files.delete(err);
      return outcome;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Asserts the exit status, showing all output if it is another. */
  public Outcome exits(int expected) {
    assertThat(status).as("exit status, after:%n%s%n%s", out, err).isEqualTo(expected);
    return this;
  }
}
