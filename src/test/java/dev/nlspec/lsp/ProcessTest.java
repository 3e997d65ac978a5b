package dev.nlspec.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.Json;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server as a process of its own: under Neovim, and under an editor that goes wrong. */
class ProcessTest {
  @TempDir Path folder;
  private Path program;

  @BeforeEach
  void install() {
    // Neovim starts it in another folder.
    String classes =
        Stream.of(System.getProperty("java.class.path").split(":"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(":"));
    program =
        TestFiles.write(
            folder.resolve("bin/nlspec-doc"),
            "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' dev.nlspec.cli.Main \"$@\"\n"
                .formatted(System.getProperty("java.home"), classes));
    assertThat(program.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void neovimWithTheSetUpOfTheDocsFixesJumpsAndRenames() {
    String nvim = Needs.program("nvim");
    Matcher setUp =
        Pattern.compile("(?s)```lua\n(.*?)```").matcher(TestFiles.read(Path.of("docs/editor.md")));
    assertThat(setUp.find()).isTrue();
    Path init = TestFiles.write(folder.resolve("init.lua"), setUp.group(1));
    String sound =
        ServerTest.SPEC.replace(
            "- name: state\n        type: u8", "- {name: state, doc: 😀, type: u8}");
    Path spec = TestFiles.write(folder.resolve("demo.yaml"), sound.replace("type: u8", "tpye: u8"));
    Map<String, String> environment = new HashMap<>();
    Stream.of("CONFIG", "DATA", "STATE", "CACHE")
        .forEach(kind -> environment.put("XDG_" + kind + "_HOME", folder.resolve(kind).toString()));
    environment.put("PATH", program.getParent() + ":" + System.getenv("PATH"));
    environment.put("STEPS", Path.of("src/test/resources/neovim.lua").toAbsolutePath().toString());
    Outcome outcome =
        Outcome.of(
                folder,
                environment,
                nvim,
                "--headless",
                "-n",
                "-u",
                init,
                spec,
                "-c",
                "lua dofile(vim.env.STEPS)")
            .exits(0);
    assertThat(outcome.out().lines())
        .containsExactly("schema/unknown-key at tpye", "jumped to - name: mtu");
    assertThat(TestFiles.read(spec)).isEqualTo(sound.replace("mtu", "size"));
  }

  private static void send(Process server, String... messages) throws IOException {
    for (String message : messages) {
      byte[] body = message.replace('\'', '"').getBytes(UTF_8);
      server
          .getOutputStream()
          .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      server.getOutputStream().write(body);
    }
    server.getOutputStream().flush();
  }

  private static String request(int id, String method, String params) {
    return "{'jsonrpc':'2.0','id':%d,'method':'%s','params':%s}".formatted(id, method, params);
  }

  /** Reads all of standard output, which must be messages and nothing else, by their ids. */
  private static Map<Integer, JsonNode> answers(Process server) throws IOException {
    Map<Integer, JsonNode> answers = new TreeMap<>();
    String rest = new String(server.getInputStream().readAllBytes(), UTF_8);
    while (!rest.isEmpty()) {
      Matcher head = Pattern.compile("Content-Length: (\\d+)\r\n\r\n").matcher(rest);
      assertThat(head.lookingAt()).as(rest).isTrue();
      int end = head.end() + Integer.parseInt(head.group(1));
      JsonNode message = Json.parse("message", rest.substring(head.end(), end).getBytes(UTF_8));
      answers.put(message.path("id").asInt(-1), message);
      rest = rest.substring(end);
    }
    return answers;
  }

  @Test
  void wrongMessagesGetErrorsAndTheServerGoesOn() throws Exception {
    Process server = new ProcessBuilder(program.toString(), "lsp", "--stdio").start();
    send(
        server,
        request(1, "shutdown", "null"),
        request(2, "initialize", "{'capabilities':{}}"),
        "{not json",
        // What follows a fault is more than a parser reads ahead.
        "[" + "0,".repeat(20_000) + "0]",
        "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'version':'x','text':'%s'}}}"
            .formatted("a".repeat(20_000)),
        "",
        request(3, "textDocument/hover", "{}"),
        request(4, "no/such", "{}"),
        request(5, "textDocument/foldingRange", "{'textDocument':{'uri':'file:///a.yaml'}}"),
        "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{}}",
        request(
            6, "textDocument/inlayHint", "{'textDocument':{'uri':'file:///a.yaml'},'range':{}}"),
        request(7, "shutdown", "null"),
        request(8, "shutdown", "null"),
        "{'jsonrpc':'2.0','method':'exit'}");
    Map<Integer, JsonNode> answers = answers(server);
    assertThat(IntStream.rangeClosed(1, 8).map(id -> answers.get(id).at("/error/code").asInt()))
        .containsExactly(-32002, 0, -32602, -32601, -32601, -32602, 0, -32600);
    assertThat(new String(server.getErrorStream().readAllBytes(), UTF_8)).doesNotContain("\tat ");
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void aMessageWithoutALengthEndsTheServer() throws Exception {
    Process server = new ProcessBuilder(program.toString(), "lsp").start();
    try {
      server.getOutputStream().write("Content-Length: many\r\n\r\n".getBytes(UTF_8));
      server.getOutputStream().flush();
      assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(server.exitValue()).isEqualTo(1);
      assertThat(server.getErrorStream()).asString(UTF_8).contains("no valid Content-Length");
    } finally {
      server.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theServerEndsWithItsEditor(boolean closesInput) throws Exception {
    Process editor = new ProcessBuilder("cat").start();
    Process server = new ProcessBuilder(program.toString(), "lsp").start();
    try {
      send(
          server, request(1, "initialize", "{'processId':" + editor.pid() + ",'capabilities':{}}"));
      assertThat(server.getInputStream().read()).isEqualTo('C');
      (closesInput ? server : editor).getOutputStream().close();
      assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(server.exitValue()).isEqualTo(1);
    } finally {
      editor.destroy();
      server.destroy();
    }
  }

  @Test
  void noOtherCommandLoadsTheLibrary() {
    for (List<String> words : List.of(List.of("--help"), List.of("lint", "specs", "--quiet"))) {
      Outcome outcome =
          Outcome.of(
              Path.of("").toAbsolutePath(),
              Map.of("JDK_JAVA_OPTIONS", "-verbose:class"),
              Stream.concat(Stream.of(program), words.stream()).toArray());
      assertThat(outcome.out().lines().filter(line -> line.contains("[class,load]")))
          .isNotEmpty()
          .noneMatch(line -> line.matches(".*\\] (org.eclipse|com.google.gson|dev.nlspec.lsp).*"));
    }
  }
}
