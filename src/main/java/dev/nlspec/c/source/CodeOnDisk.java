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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The C files on disk, each read once for all the versions that have it. One instance serves all
 * threads. Internal.
 */
public final class CodeOnDisk {
  /** What came of reading a file. One that does not exist has neither part. */
  private record Reading(@Nullable SourceFile file, @Nullable Unread fault) {
    static final Reading NOTHING = new Reading(null, null);

    static Reading failed(Path path, String cause) {
      return new Reading(null, new Unread(path, cause));
    }

    Optional<SourceFile> fileOrReport(Consumer<Unread> unread) {
      if (fault != null) {
        unread.accept(fault);
      }
      return Optional.ofNullable(file);
    }
  }

  /** Larger headers hold tables of hardware registers, and take long to index. */
  private static final int PLAIN_HEADER_MEBIBYTES = 1;

  /** The memory that the search for one header is reckoned to take, even if it finds none. */
  private static final int BYTES_OF_A_SEARCH = 512;

  private final @Nullable Path kernel;
  private final List<Path> folders;

  @SuppressWarnings("ThreadLocalUsage") // The readers' buffers should go with the instance.
  private final ThreadLocal<FileReader> readers = ThreadLocal.withInitial(FileReader::new);

  private final Once<Path, Reading> headers = new Once<>();
  private final Map<Path, Long> furtherInputs = new ConcurrentHashMap<>();
  private final AtomicLong weight = new AtomicLong();
  private final Cache cache;
  private final List<TreeWalk.Found> found;
  private final Set<Unread> unreadInWalk = new TreeSet<>(Unread.ORDER);
  private @Nullable List<Reading> files;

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
    this.found = TreeWalk.below(kernel, folders, surveys, unreadInWalk::add);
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

  /**
   * Returns the versions that facts rest on besides the {@link #digest}: one for each header that
   * was sought, found or not, and an unsure one for each file that gave an I/O error. The map grows
   * as the code is read.
   */
  public Map<Path, Long> furtherInputs() {
    return Collections.unmodifiableMap(furtherInputs);
  }

  private synchronized List<Reading> filesOnDisk() {
    if (files == null) {
      files = Parallel.map(found, file -> readCode(file.path()));
    }
    return files;
  }

  private Reading readCode(Path path) {
    demandRoom();
    FileReader reader = readers.get();
    return reader.read(path, path.toFile().length())
        ? new Reading(weighed(reader.toSource(path)), null)
        : failure(path, reader);
  }

  private Reading failure(Path path, FileReader reader) {
    if (reader.fault().equals(FileReader.CANNOT_BE_READ)) {
      furtherInputs.put(path, Stamp.UNSURE);
    }
    return Reading.failed(path, reader.fault());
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

  /**
   * Returns the {@code .c} files of a version, also the generated ones, sorted by name.
   *
   * @param unread takes what cannot be read in that version
   */
  List<SourceFile> files(Overlay version, Consumer<Unread> unread) {
    Consumer<Unread> unreadOnDisk =
        file -> {
          if (!version.covers(file.path())) {
            unread.accept(file);
          }
        };
    unreadInWalk.forEach(unreadOnDisk);
    Map<Path, SourceFile> all = new TreeMap<>();
    for (Reading reading : filesOnDisk()) {
      reading
          .fileOrReport(unreadOnDisk)
          .filter(file -> !version.covers(file.path()))
          .ifPresent(file -> all.put(file.path(), file));
    }

    FileReader reader = readers.get();
    for (Path root : Stream.concat(folders.stream(), Stream.ofNullable(kernel)).toList()) {
      for (Path path : version.below(root)) {
        byte[] content = version.read(path, 0).orElse(null);
        if (content == null || !TreeWalk.visits(root.normalize().relativize(path))) {
          continue;
        }
        if (!reader.take(content)) {
          unread.accept(new Unread(path, reader.fault()));
        } else if (folders.contains(root) || reader.dealsWithNetlink()) {
          all.putIfAbsent(path, reader.toSource(path));
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** Returns a header of a version. One that exists but cannot be read goes to {@code unread}. */
  Optional<SourceFile> header(Path path, Overlay version, Consumer<Unread> unread) {
    Reading reading =
        version.covers(path)
            ? readHeader(path, version)
            : headers.get(path, () -> readHeader(path, Overlay.NONE));
    return reading.fileOrReport(unread);
  }

  private Reading readHeader(Path path, Overlay version) {
    weight.addAndGet(BYTES_OF_A_SEARCH);
    demandRoom();
    FileReader reader = readers.get();
    if (version.covers(path)) {
      return version
          .read(path, 0)
          .map(content -> reader.take(content) ? asHeader(path, reader) : failure(path, reader))
          .orElse(Reading.NOTHING);
    }

    if (cache.isOn()) {
      furtherInputs.put(path, cache.stamp(path).version());
    }
    File file = path.toFile();
    if (file.isFile()) {
      return reader.read(path, file.length()) ? asHeader(path, reader) : failure(path, reader);
    }
    return file.exists() && !file.isDirectory()
        ? Reading.failed(path, TreeWalk.NOT_REGULAR)
        : Reading.NOTHING;
  }

  private Reading asHeader(Path path, FileReader reader) {
    // What is generated from a spec is no evidence about that spec.
    boolean netlink = reader.dealsWithNetlink() && !reader.isGenerated();
    return !netlink && reader.length() > PLAIN_HEADER_MEBIBYTES << 20
        ? Reading.failed(
            path, "has no netlink code and " + CLimits.largerThan(PLAIN_HEADER_MEBIBYTES))
        : new Reading(weighed(reader.toSource(path, netlink)), null);
  }
}
