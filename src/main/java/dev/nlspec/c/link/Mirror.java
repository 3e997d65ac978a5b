package dev.nlspec.c.link;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Scratch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shows the compiler another version of some header folders. Each gets a stand-in that has the
 * files of that version, and links to all else.
 */
final class Mirror {
  private final Overlay overlay;
  private final Scratch scratch;
  private final Map<String, String> realNames = new LinkedHashMap<>();

  Mirror(Overlay overlay, Scratch scratch) {
    this.overlay = overlay;
    this.scratch = scratch;
  }

  /**
   * Returns the folder to search in place of one, which is that folder if nothing in it differs.
   */
  Path of(Path folder) {
    Path real = folder.toAbsolutePath().normalize();
    if (overlay.below(real).isEmpty()) {
      return real;
    }
    String name = "version-" + realNames.size();
    fill(real, name);
    realNames.put(scratch.resolve(name) + "/", real + "/");
    return scratch.resolve(name);
  }

  private void fill(Path folder, String name) {
    AtomicFile.createFolder(scratch.resolve(name));
    Set<Path> differing = new HashSet<>();
    overlay
        .below(folder)
        .forEach(file -> differing.add(folder.resolve(folder.relativize(file).getName(0))));
    for (Path entry : differing) {
      String inner = name + "/" + entry.getFileName();
      if (overlay.covers(entry)) {
        overlay.read(entry, 0).ifPresent(content -> scratch.write(inner, content));
      } else {
        fill(entry, inner);
      }
    }
    for (Path entry : Files.isDirectory(folder) ? InputFiles.list(folder) : List.<Path>of()) {
      Path link = scratch.resolve(name + "/" + entry.getFileName());
      try {
        if (!differing.contains(entry)) {
          Files.createSymbolicLink(link, entry);
        }
      } catch (IOException e) {
        throw Failure.of("create", link, e);
      }
    }
  }

  /** Returns the compiler's output with the real folders in place of the stand-ins. */
  byte[] withRealNames(byte[] output) {
    if (realNames.isEmpty()) {
      return output;
    }
    String text = new String(output, StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> names : realNames.entrySet()) {
      text = text.replace(bytesOf(names.getKey()), bytesOf(names.getValue()));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String bytesOf(String name) {
    return new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }
}
