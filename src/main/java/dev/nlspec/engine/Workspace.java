package dev.nlspec.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.FileView;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Configurations;
import dev.nlspec.report.Project;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One version of the user's files, with the schemas and configuration that hold in it: the disk, a
 * git revision or the index, under any unsaved buffers. One instance serves all threads. Internal.
 */
public final class Workspace {
  /** What has been read for specs other than their own text. */
  private record Caches(WatchedFiles files, SchemaCheck schemas, Configurations configurations) {}

  private final Setup setup;
  private final FileView saved;
  private final Map<Path, byte[]> buffers = new ConcurrentHashMap<>();
  private volatile Caches caches;

  /** Opens the files on disk. */
  public Workspace(Setup setup) {
    this(setup, FileView.DISK);
  }

  private Workspace(Setup setup, FileView saved) {
    this.setup = setup;
    this.saved = saved;
    this.caches = newCaches();
  }

  /** Returns a workspace with the same setup on another version of the files. */
  public Workspace viewing(FileView files) {
    return files.equals(saved) ? this : new Workspace(setup, files);
  }

  /** Files that the command line names are not a part of any version, so they come from disk. */
  private Caches newCaches() {
    Path named = setup.configuration();
    Path folder = setup.schemaFolder();
    WatchedFiles files =
        new WatchedFiles(
            (file, limit) ->
                read(
                    file,
                    limit,
                    file.equals(named)
                            || (folder != null && file.equals(folder.resolve(file.getFileName())))
                        ? FileView.DISK
                        : saved));
    return new Caches(
        files,
        setup.schemaFile() != null
            ? SchemaCheck.fromFile(setup.schemaFile(), files)
            : folder != null
                ? SchemaCheck.from(folder, files)
                : setup.bundledSchemas() ? SchemaCheck.bundled() : SchemaCheck.automatic(files),
        named != null
            ? Configurations.from(named, AllRules.CATALOG, setup.profile(), files)
            : setup.noConfiguration()
                ? Configurations.none(AllRules.CATALOG, setup.profile())
                : Configurations.nearest(AllRules.CATALOG, setup.profile(), files));
  }

  private Optional<byte[]> read(Path file, int limit, FileView otherwise) {
    byte[] unsaved = buffers.get(key(file));
    return unsaved == null ? otherwise.read(file, limit) : Optional.of(unsaved);
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Lets an editor's unsaved text stand for a file. */
  public void edit(Path file, String text) {
    buffers.put(key(file), text.getBytes(UTF_8));
  }

  /** Goes back to the saved version of a file. */
  public void discard(Path file) {
    buffers.remove(key(file));
  }

  /** Forgets the schemas and configuration if any file of theirs has changed, come or gone. */
  public void refresh() {
    if (caches.files.hasChanged()) {
      caches = newCaches();
    }
  }

  /** Loads a spec, and throws {@link Failure} only if its bytes cannot be had. */
  public Loaded load(Path file) {
    byte[] unsaved = buffers.get(key(file));
    return load(
        Spec.of(
            file,
            unsaved != null
                ? Document.load(file.toString(), unsaved)
                : saved.equals(FileView.DISK) ? Document.load(file) : Document.load(file, saved)));
  }

  /** Takes in a spec that has been read already. */
  public Loaded load(Spec spec) {
    return new Loaded(spec, this);
  }

  /** Returns what the configuration says of a spec's project. */
  public Project project(Path spec) {
    return caches.configurations.project(spec);
  }

  SchemaCheck schemas() {
    return caches.schemas;
  }

  Configurations configurations() {
    return caches.configurations;
  }
}
