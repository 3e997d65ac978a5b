package dev.nlspec.report;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the configuration of each spec. One instance serves all threads. */
public final class Configurations {
  private final Catalog catalog;
  private final @Nullable Profile profile;
  private final @Nullable Configuration fixed;
  private final Map<Path, Configuration> byFolder = new HashMap<>();

  private Configurations(
      Catalog catalog, @Nullable Profile profile, @Nullable Configuration fixed) {
    this.catalog = catalog;
    this.profile = profile;
    this.fixed = fixed;
  }

  /** Uses the nearest file in the spec's folder or above it. */
  public static Configurations nearest(Catalog catalog, @Nullable Profile profile) {
    return new Configurations(catalog, profile, null);
  }

  public static Configurations from(Path file, Catalog catalog, @Nullable Profile profile) {
    return new Configurations(catalog, profile, Configuration.read(file, catalog));
  }

  public static Configurations none(Catalog catalog, @Nullable Profile profile) {
    return new Configurations(
        catalog, profile, new Configuration(Path.of("").toAbsolutePath(), catalog));
  }

  public synchronized Settings of(Path spec) {
    Configuration configuration =
        fixed != null
            ? fixed
            : byFolder.computeIfAbsent(
                spec.toAbsolutePath().normalize().resolveSibling(""), this::find);
    return configuration.settings(spec, profile);
  }

  private Configuration find(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Path file = folder.resolve(Configuration.FILE_NAME);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Path here = Path.of("").toAbsolutePath();
        return Configuration.read(file.startsWith(here) ? here.relativize(file) : file, catalog);
      }
    }
    return new Configuration(start, catalog);
  }
}
