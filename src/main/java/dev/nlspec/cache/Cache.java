package dev.nlspec.cache;

import dev.nlspec.io.Overlay;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The stored facts, as one run sees them. What the run adds is written when this is closed. One
 * instance serves all threads. Internal.
 */
public final class Cache implements AutoCloseable {
  /** Has nothing and keeps nothing. */
  public static final Cache OFF = new Cache(null, Build.NONE);

  private static final long MOST_BYTES = 128L << 20;

  private record Opened(Memo memo, String name, String condition, Overlay overlay) {}

  private final @Nullable Store store;
  private final Build build;
  private final long start = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
  private final List<Opened> opened = Collections.synchronizedList(new ArrayList<>());

  Cache(@Nullable Store store, Build build) {
    this.store = store;
    this.build = build;
  }

  /** Starts a run. It must not have read any file yet on which its facts will rest. */
  public static Cache in(Path folder) {
    return new Cache(new Store(folder, MOST_BYTES), Build.running());
  }

  /** Starts a run on the user's cache folder, if there is one. */
  public static Cache ofUser() {
    try {
      Path given = Path.of(Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), ""));
      Path folder =
          given.isAbsolute()
              ? given
              : Path.of(Objects.requireNonNullElse(System.getenv("HOME"), ""), ".cache");
      return folder.isAbsolute() ? in(folder.resolve("nlspec-doc/evidence")) : OFF;
    } catch (InvalidPathException notInThisLocale) {
      return OFF;
    }
  }

  public boolean isOn() {
    return store != null;
  }

  /** Returns a file's stamp, whose version is unsure if it has changed since the run's start. */
  public Stamp stamp(Path file, LinkOption... options) {
    return isOn() ? Stamp.of(file, start, options) : Stamp.withoutVersion(file, options);
  }

  /**
   * Opens the answers on a subject.
   *
   * @param subject each different one gets a file of its own
   * @param condition what the answers rest on besides files; they are dropped when it differs
   * @param overlay the files that are read in place of those on disk
   */
  public Memo open(List<String> subject, String condition, Overlay overlay) {
    if (store == null) {
      return new Memo(this);
    }
    String name = build.place() + '\0' + String.join("\0", subject);
    // The entry for the disk serves any overlay that covers none of its files.
    Memo memo =
        read(store, name, condition)
            .filter(ofDisk -> !ofDisk.restsOn(overlay))
            .or(
                () ->
                    overlay == Overlay.NONE
                        ? Optional.empty()
                        : read(store, name + digest(overlay), condition))
            .orElseGet(() -> new Memo(this));
    opened.add(new Opened(memo, name, condition, overlay));
    return memo;
  }

  private Optional<Memo> read(Store from, String name, String condition) {
    return from.read(fileOf(name))
        .map(Unpacker::new)
        .filter(in -> in.text().equals(heading(name, condition)))
        .flatMap(in -> Memo.read(this, in));
  }

  private String heading(String name, String condition) {
    return build.version() + '\0' + name + '\0' + condition;
  }

  private static String fileOf(String name) {
    return new Packer().text(name).digest();
  }

  /** Returns a short name for the files of an overlay and their content. */
  public static String digest(Overlay overlay) {
    Packer all = new Packer();
    for (Path file : overlay.files()) {
      Optional<byte[]> content = overlay.read(file, 0);
      all.text(file.toString()).flag(content.isPresent()).bytes(content.orElse(new byte[0]));
    }
    return all.digest();
  }

  @Override
  public void close() {
    boolean grown = false;
    for (Opened each : List.copyOf(opened)) {
      opened.remove(0);
      if (store != null && each.memo.isWorthStoring()) {
        String name = each.name + (each.memo.restsOn(each.overlay) ? digest(each.overlay) : "");
        Packer out = new Packer().text(heading(name, each.condition));
        each.memo.write(out);
        store.write(fileOf(name), out.toBytes());
        grown = true;
      }
    }
    if (store != null && grown) {
      store.trim();
    }
  }
}
