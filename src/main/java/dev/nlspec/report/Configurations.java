package dev.nlspec.report;

import dev.nlspec.io.FileView;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the configuration of each spec. One instance serves all threads. */
public final class Configurations {
  private final Catalog catalog;
  private final @Nullable Profile profile;
  private final @Nullable Configuration fixed;
  private final FileView files;
  private final Map<Path, Configuration> byFolder = new HashMap<>();

  private Configurations(
      Catalog catalog, @Nullable Profile profile, @Nullable Configuration fixed, FileView files) {
    this.files = files;
    this.catalog = catalog;
    this.profile = profile;
    this.fixed = fixed;
  }

  /** Uses the nearest file in the spec's folder or above it. */
  public static Configurations nearest(Catalog catalog, @Nullable Profile profile, FileView files) {
    return new Configurations(catalog, profile, null, files);
  }

  public static Configurations from(Path file, Catalog catalog, @Nullable Profile profile) {
    return from(file, catalog, profile, FileView.DISK);
  }

  /** Uses one file of a view for every spec. */
  public static Configurations from(
      Path file, Catalog catalog, @Nullable Profile profile, FileView files) {
    return new Configurations(
        catalog, profile, Configuration.read(file, Document.load(file, files), catalog), files);
  }

  public static Configurations none(Catalog catalog, @Nullable Profile profile) {
    return new Configurations(
        catalog, profile, new Configuration(Path.of("").toAbsolutePath(), catalog), FileView.DISK);
  }

  public synchronized Settings of(Path spec) {
    return configurationOf(spec).settings(spec, profile);
  }

  /** Returns what the configuration says of a spec's project. */
  public synchronized Project project(Path spec) {
    return configurationOf(spec).project();
  }

  private Configuration configurationOf(Path spec) {
    return fixed != null
        ? fixed
        : byFolder.computeIfAbsent(
            spec.toAbsolutePath().normalize().resolveSibling(""), this::find);
  }

  /** Returns where a configuration may lie for a path, the nearest place first. */
  public static List<Path> places(Path start) {
    return Stream.iterate(start.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .map(folder -> folder.resolve(Configuration.FILE_NAME))
        .toList();
  }

  private Configuration find(Path start) {
    for (Path file : places(start)) {
      if (files.has(file)) {
        Path here = Path.of("").toAbsolutePath();
        Path named = file.startsWith(here) ? here.relativize(file) : file;
        return Configuration.read(named, Document.load(named, files), catalog);
      }
    }
    return new Configuration(start, catalog);
  }
}
