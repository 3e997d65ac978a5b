package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Serves a site's folder on loopback. Its pages reload after each build, and show its findings. */
public final class Preview implements AutoCloseable {
  private static final String STATE = "/.nlspec/state";
  private static final String SCRIPT = "/.nlspec/reload.js";
  private static final int MAX_MEBIBYTES = 256;
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "json",
          "application/json",
          "svg",
          "image/svg+xml");

  private final Path folder;
  private final HttpServer server;
  private long build;
  private String state = "{}";

  /** Starts to serve; port 0 stands for any free one. */
  public Preview(Path folder, int port) {
    this.folder = folder;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new Failure(
          "cannot serve on port " + port + ": " + e.getMessage() + "; choose another with --port",
          e);
    }
    server.createContext("/", this::answer);
    server.start();
  }

  public String address() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  /** Tells open pages that a build has ended. */
  public synchronized void publish(String summary, String findings) {
    state =
        Json.compact(
            Json.object().put("build", ++build).put("summary", summary).put("findings", findings));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = requireNonNullElse(exchange.getRequestURI().getPath(), "");
      String name = path.equals("/") ? "/index.html" : path;
      // Another site could reach this port under a host name of its own.
      boolean local =
          String.valueOf(exchange.getRequestHeaders().getFirst("Host"))
              .matches("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
      Optional<byte[]> content = local ? content(name) : Optional.empty();
      byte[] body = content.orElse((local ? "Not found\n" : "Forbidden\n").getBytes(UTF_8));
      String type =
          content.isPresent() ? TYPES.get(name.substring(name.lastIndexOf('.') + 1)) : null;
      exchange
          .getResponseHeaders()
          .set("Content-Type", requireNonNullElse(type, "text/plain") + "; charset=utf-8");
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(
          content.isPresent() ? 200 : local ? 404 : 403, head ? -1 : body.length);
      exchange.getResponseBody().write(head ? new byte[0] : body);
    }
  }

  private synchronized Optional<byte[]> content(String name) throws IOException {
    if (name.equals(STATE)) {
      return Optional.of(state.getBytes(UTF_8));
    }
    if (name.equals(SCRIPT)) {
      return InputFiles.bundled("site-templates/reload.js");
    }
    if (!name.matches("(/[\\w~-][\\w.~-]*){1,8}")) {
      return Optional.empty();
    }
    Path file = folder.resolve(name.substring(1));
    boolean exists = Files.isRegularFile(file) && file.toRealPath().startsWith(folder.toRealPath());
    if (!name.endsWith(".html")) {
      return exists ? Optional.of(InputFiles.readWhole(file, MAX_MEBIBYTES)) : Optional.empty();
    }
    // The page of a spec that is broken for the moment must still show the findings, and come back.
    String page =
        exists
            ? new String(InputFiles.readWhole(file, MAX_MEBIBYTES), UTF_8)
            : "<!DOCTYPE html><meta charset=\"utf-8\"><title>Not built</title><p>This page is not"
                + " in the current build.</p>";
    return Optional.of(
        (page + "<script src=\"" + SCRIPT + "\" data-build=\"" + build + "\"></script>\n")
            .getBytes(UTF_8));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
