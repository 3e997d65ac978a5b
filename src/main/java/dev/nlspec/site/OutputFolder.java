package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The folder that a site is written to. It remembers what it wrote, and replaces or removes nothing
 * else.
 */
final class OutputFolder {
  private static final String MANIFEST = ".nlspec-site.json";
  private static final int VERSION = 1;
  private static final int MAX_MEBIBYTES = 512;

  /**
   * The names that a build writes. No part starts with a dot, so none can lead out of the folder.
   */
  private static final Pattern OWN_NAME = Pattern.compile("([a-z]+/)?[\\w~-][\\w.~-]*");

  private final Path folder;
  private final Map<String, String> written = new ConcurrentSkipListMap<>();

  private final JsonNode earlier;

  OutputFolder(Path folder) {
    this.folder = folder;
    this.earlier = previous().path("files");
    AtomicFile.createFolder(folder);
  }

  /** Writes one file, from any thread. */
  void write(String name, byte[] content) {
    Path file = folder.resolve(name);
    if (name.contains("/")) {
      if (Files.isSymbolicLink(file.resolveSibling(""))) {
        throw new Failure(
            file.resolveSibling("")
                + ": is a symbolic link, and the site is written only inside its folder");
      }
      AtomicFile.createFolder(file.resolveSibling(""));
    }
    if (!earlier.has(name)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && !InputFiles.holds(file, content)) {
      throw new Failure(
          file + ": no earlier build wrote this file; move it away, or choose another folder");
    }
    AtomicFile.writeDerived(file, content);
    written.put(name, checksum(content));
  }

  /**
   * Records what was written. After a complete build, it removes the files of earlier ones that
   * were not written again, unless someone changed them; the pages of a spec that is broken for now
   * stay.
   */
  void finish(boolean complete) {
    for (Map.Entry<String, JsonNode> old : earlier.properties()) {
      if (!complete) {
        written.putIfAbsent(old.getKey(), old.getValue().asText());
      } else if (!written.containsKey(old.getKey()) && OWN_NAME.matcher(old.getKey()).matches()) {
        remove(old.getKey(), old.getValue().asText());
      }
    }
    ObjectNode manifest = Json.object().put("version", VERSION);
    written.forEach(manifest.putObject("files")::put);
    AtomicFile.writeDerived(folder.resolve(MANIFEST), Json.pretty(manifest).getBytes(UTF_8));
  }

  /** Without a manifest that can be read, no file is known to be ours, and all stay. */
  private JsonNode previous() {
    try {
      JsonNode manifest =
          Json.parse(MANIFEST, InputFiles.readWhole(folder.resolve(MANIFEST), MAX_MEBIBYTES));
      return manifest.path("version").asInt() == VERSION ? manifest : Json.object();
    } catch (Failure e) {
      return Json.object();
    }
  }

  private void remove(String name, String checksum) {
    Path file = folder.resolve(name);
    boolean inside = !name.contains("/") || !Files.isSymbolicLink(file.resolveSibling(""));
    try {
      if (inside
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && checksum(InputFiles.readWhole(file, MAX_MEBIBYTES)).equals(checksum)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw Failure.of("remove", file, e);
    }
  }

  private static String checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return Long.toHexString(sum.getValue());
  }
}
