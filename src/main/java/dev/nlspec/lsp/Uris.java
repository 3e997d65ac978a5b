package dev.nlspec.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The protocol's names for files. */
final class Uris {
  private Uris() {}

  static String of(Path file) {
    return file.toAbsolutePath().normalize().toUri().toString();
  }

  /** A buffer that is no file counts as one in the current folder, whose configuration it gets. */
  static Path pathOf(String uri) {
    try {
      // Editors leave some characters as they are that Java wants escaped.
      URI parsed = new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
      if ("file".equalsIgnoreCase(parsed.getScheme()) && parsed.getPath() != null) {
        return Path.of(parsed.getPath()).toAbsolutePath().normalize();
      }
    } catch (URISyntaxException | InvalidPathException e) {
      return unnamed(uri);
    }
    return unnamed(uri);
  }

  private static Path unnamed(String uri) {
    return Path.of(uri.replaceAll("[^\\w-]", "-")).toAbsolutePath();
  }
}
