package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Replaces the names of temporary folders in the compiler's output. They differ from run to run, so
 * they must reach neither the user nor the cache.
 */
final class ScratchNames {
  /** Both sides hold one character for each byte, since the output need not be valid UTF-8. */
  private final Map<String, String> shownAs = new LinkedHashMap<>();

  /** Takes what to show in place of the folder's name, before the slash that follows it. */
  void add(Path folder, String shown) {
    shownAs.put(bytesOf(folder + "/"), bytesOf(shown + "/"));
  }

  byte[] replaceIn(byte[] output) {
    if (shownAs.isEmpty()) {
      return output;
    }
    String text = new String(output, ISO_8859_1);
    for (Map.Entry<String, String> names : shownAs.entrySet()) {
      text = text.replace(names.getKey(), names.getValue());
    }
    return text.getBytes(ISO_8859_1);
  }

  private static String bytesOf(String name) {
    return new String(name.getBytes(UTF_8), ISO_8859_1);
  }
}
