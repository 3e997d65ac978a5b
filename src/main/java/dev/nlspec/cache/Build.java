package dev.nlspec.cache;

import dev.nlspec.io.Version;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells this build of the program from all others. Each may find other facts, or store them in
 * another form.
 *
 * @param place the jar, or the folder of classes
 */
record Build(String place, String version) {
  static final Build NONE = new Build("", "");

  private static @Nullable Build running;

  /** It is found once, since a long run may see its jar replaced. */
  static synchronized Build running() {
    if (running == null) {
      running = find();
    }
    return running;
  }

  private static Build find() {
    try {
      Path place = Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      // The locale decides which file names Java can read, and how it spells them.
      Packer versions =
          new Packer().text(Version.number()).text(System.getProperty("sun.jnu.encoding", ""));
      if (Files.isDirectory(place)) {
        try (Stream<Path> files = Files.walk(place)) {
          files.forEach(file -> versions.wide(Stamp.of(file, Long.MAX_VALUE).version()));
        }
      } else {
        versions.wide(Stamp.of(place, Long.MAX_VALUE).version());
      }
      return new Build(place.toString(), versions.digest());
    } catch (IOException | URISyntaxException | RuntimeException e) {
      // A build that cannot be identified gets a version that matches no stored entry.
      return new Build("", Long.toString(System.nanoTime()));
    }
  }
}
