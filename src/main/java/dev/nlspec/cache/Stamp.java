package dev.nlspec.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says of a file. Internal.
 *
 * @param version differs after any change of the file, unless it is {@link #UNSURE}. Its low bits
 *     are those of the time of the last status change, which no program can set back, and the rest
 *     stand for the size, the inode and the time of modification.
 */
public record Stamp(Kind kind, long size, long version) {
  /** What a name stands for. */
  public enum Kind {
    FILE,
    FOLDER,
    LINK,
    /** A device, a pipe or a socket. */
    SPECIAL,
    /** Nothing, or something out of reach. */
    MISSING
  }

  /** The version of a file that may yet change without a trace. */
  public static final long UNSURE = 0;

  private static final Stamp NOTHING = new Stamp(Kind.MISSING, 0, 1);

  /**
   * Two changes within one tick of the kernel's clock get the same time. This is five ticks or
   * more.
   */
  private static final long TICK_NANOS = 50_000_000;

  /** Some file systems keep whole seconds, or only even ones. */
  private static final long COARSE_TICK_NANOS = 2_050_000_000;

  /**
   * The bits of a version that hold the time. They count nanoseconds, and wrap every three days.
   */
  private static final long TIME_BITS = (1L << 48) - 1;

  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private static final LinkOption[] NO_LINKS = {LinkOption.NOFOLLOW_LINKS};
  // S_IFMT, S_IFREG, S_IFDIR and S_IFLNK of stat(2).
  private static final int KIND_BITS = 0xf000;
  private static final int FILE_BITS = 0x8000;
  private static final int FOLDER_BITS = 0x4000;
  private static final int LINK_BITS = 0xa000;

  /** Returns the kind and size of a file, which is quicker than with its version. */
  public static Stamp withoutVersion(Path file, LinkOption... options) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class, options);
      Kind kind =
          facts.isRegularFile()
              ? Kind.FILE
              : facts.isDirectory()
                  ? Kind.FOLDER
                  : facts.isSymbolicLink() ? Kind.LINK : Kind.SPECIAL;
      return new Stamp(kind, facts.size(), UNSURE);
    } catch (IOException e) {
      return NOTHING;
    }
  }

  /**
   * Returns a file's stamp. Its version is unsure unless the last change was well before {@code
   * readFrom}, the earliest time at which the file may have been read, in nanoseconds since 1970.
   */
  static Stamp of(Path file, long readFrom, LinkOption... options) {
    Map<String, Object> facts;
    try {
      facts = Files.readAttributes(file, "unix:ctime,lastModifiedTime,size,ino,mode", options);
    } catch (IOException e) {
      return NOTHING;
    } catch (UnsupportedOperationException e) {
      return withoutVersion(file, options);
    }
    long changed = nanos(facts.get("ctime"));
    long size = number(facts.get("size"));
    long rest =
        mix(
            mix(mix(changed, nanos(facts.get("lastModifiedTime"))), size),
            number(facts.get("ino")));
    long version = (changed & TIME_BITS) | (rest & ~TIME_BITS);
    long tick = changed % NANOS_PER_SECOND == 0 ? COARSE_TICK_NANOS : TICK_NANOS;
    Kind kind =
        switch ((int) number(facts.get("mode")) & KIND_BITS) {
          case FILE_BITS -> Kind.FILE;
          case FOLDER_BITS -> Kind.FOLDER;
          case LINK_BITS -> Kind.LINK;
          default -> Kind.SPECIAL;
        };
    return new Stamp(kind, size, changed < readFrom - tick ? version : UNSURE);
  }

  private static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, Integer.SIZE) + value) * MIXER;
  }

  /**
   * Returns whether a file still has a version, given that its folder has not changed. Then it is
   * the same inode, so its ctime alone decides, and that is much quicker to read than a stamp.
   */
  public static boolean isUntouched(Path file, long version) {
    try {
      return version != UNSURE
          && ((nanos(Files.getAttribute(file, "unix:ctime", NO_LINKS)) ^ version) & TIME_BITS) == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static long nanos(@Nullable Object time) {
    return time instanceof FileTime known ? known.to(TimeUnit.NANOSECONDS) : 0;
  }

  private static long number(@Nullable Object value) {
    return value instanceof Number known ? known.longValue() : 0;
  }

  /** Returns whether the file is certainly the same as when it had some version. */
  public boolean isStill(long earlier) {
    return version != UNSURE && version == earlier;
  }
}
