package dev.nlspec.c.source;

import dev.nlspec.c.text.CLimits;
import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Stamp;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Once;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Parallel;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The C files on disk, each read once for all the versions that have it. One instance serves all
 * threads. Internal.
 */
public final class CodeOnDisk {
  /** Larger headers hold tables of hardware registers, and take long to index. */
  private static final int PLAIN_HEADER_MEBIBYTES = 1;

  /** What is kept of each header that is sought, even if there is none. */
  private static final int BYTES_OF_A_SEARCH = 512;

  private final @Nullable Path kernel;
  private final List<Path> folders;
  private final Queue<Unread> unread = new ConcurrentLinkedQueue<>();

  @SuppressWarnings("ThreadLocalUsage") // Each instance has its own list of unread files.
  private final ThreadLocal<FileReader> readers =
      ThreadLocal.withInitial(() -> new FileReader(unread::add));

  private final Once<Path, Optional<SourceFile>> headers = new Once<>();
  private final Map<Path, Long> headerVersions = new ConcurrentHashMap<>();
  private final AtomicLong weight = new AtomicLong();
  private final Cache cache;
  private final List<TreeWalk.Found> found;
  private final List<Unread> unreadInWalk;
  private @Nullable List<SourceFile> files;

  /**
   * Finds the {@code .c} files. They are read when their code is first needed.
   *
   * @param kernel a kernel tree, of which only the files that name attributes or their helpers
   *     count
   * @param folders folders of which all files count
   */
  public CodeOnDisk(@Nullable Path kernel, List<Path> folders, Surveys surveys) {
    this.cache = surveys.cache();
    this.kernel = kernel;
    this.folders = folders;
    this.found = TreeWalk.below(kernel, folders, surveys, unread::add);
    this.unreadInWalk = passedOver();
  }

  /**
   * Returns a short name for the {@code .c} files as they are, unless one of them has changed too
   * lately to tell.
   */
  public Optional<String> digest() {
    Packer all = new Packer();
    all.list(found, file -> all.text(file.path().toString()).wide(file.version()));
    all.list(unreadInWalk, file -> all.text(file.path().toString()).text(file.cause()));
    return found.stream().anyMatch(file -> file.version() == Stamp.UNSURE)
        ? Optional.empty()
        : Optional.of(all.digest());
  }

  /** Returns the version of each header that has been sought so far, found or not. */
  public Map<Path, Long> headerVersions() {
    return Collections.unmodifiableMap(headerVersions);
  }

  private synchronized List<SourceFile> filesOnDisk() {
    if (files == null) {
      files =
          Parallel.map(found, file -> readCode(file.path())).stream()
              .flatMap(Optional::stream)
              .toList();
    }
    return files;
  }

  private Optional<SourceFile> readCode(Path path) {
    demandRoom();
    FileReader reader = readers.get();
    return reader.read(path, path.toFile().length())
        ? Optional.of(weighed(reader.toSource(path)))
        : Optional.empty();
  }

  private SourceFile weighed(SourceFile file) {
    weight.addAndGet(file.weight());
    demandRoom();
    return file;
  }

  private void demandRoom() {
    if (weight.get() > CLimits.CODE_MEBIBYTES << 20) {
      throw new Failure(
          "the netlink code with its headers "
              + CLimits.largerThan(CLimits.CODE_MEBIBYTES)
              + "; give --code-dir a smaller folder, or leave the check out with --skip code");
    }
  }

  /** Names the folders that the code comes from. */
  public String roots() {
    return kernel + " " + folders;
  }

  @Nullable Path kernel() {
    return kernel;
  }

  /** Returns the {@code .c} files of a version, also the generated ones, sorted by name. */
  List<SourceFile> files(Overlay version) {
    Map<Path, SourceFile> all = new TreeMap<>();
    filesOnDisk().stream()
        .filter(file -> !version.covers(file.path()))
        .forEach(file -> all.put(file.path(), file));
    for (Path root : Stream.concat(folders.stream(), Stream.ofNullable(kernel)).toList()) {
      for (Path path : version.below(root)) {
        FileReader reader = readers.get();
        if (TreeWalk.visits(root.normalize().relativize(path))
            && read(reader, path, version)
            && (folders.contains(root) || reader.dealsWithNetlink())) {
          all.putIfAbsent(path, reader.toSource(path));
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** Returns a header of a version, if it can be read. */
  Optional<SourceFile> header(Path path, Overlay version) {
    return version.covers(path)
        ? readHeader(path, version)
        : headers.get(path, () -> readHeader(path, Overlay.NONE));
  }

  private Optional<SourceFile> readHeader(Path path, Overlay version) {
    weight.addAndGet(BYTES_OF_A_SEARCH);
    demandRoom();
    FileReader reader = readers.get();
    if (cache.isOn() && !version.covers(path)) {
      headerVersions.put(path, cache.stamp(path).version());
    }
    if (!read(reader, path, version)) {
      return Optional.empty();
    }
    boolean netlink = reader.dealsWithNetlink() && !reader.isGenerated();
    if (!netlink && reader.length() > PLAIN_HEADER_MEBIBYTES << 20) {
      unread.add(
          new Unread(
              path, "has no netlink code and " + CLimits.largerThan(PLAIN_HEADER_MEBIBYTES)));
      return Optional.empty();
    }
    return Optional.of(weighed(reader.toSource(path, netlink)));
  }

  private boolean read(FileReader reader, Path path, Overlay version) {
    if (version.covers(path)) {
      return version.read(path, 0).filter(content -> reader.take(path, content)).isPresent();
    }
    File file = path.toFile();
    if (file.isFile()) {
      return reader.read(path, file.length());
    }
    if (file.exists() && !file.isDirectory()) {
      unread.add(new Unread(path, TreeWalk.NOT_REGULAR));
    }
    return false;
  }

  /** Returns what could not be read so far, sorted by name. */
  List<Unread> passedOver() {
    return unread.stream()
        .distinct()
        .sorted(Comparator.comparing(Unread::path).thenComparing(Unread::cause))
        .toList();
  }
}
