package dev.nlspec.c.source;

import java.nio.file.Path;
import java.util.Comparator;

/**
 * A file or folder that was passed over. Internal.
 *
 * @param cause why, in words that follow its name
 */
public record Unread(Path path, String cause) {
  static final Comparator<Unread> ORDER =
      Comparator.comparing(Unread::path).thenComparing(Unread::cause);
}
