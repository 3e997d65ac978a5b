package dev.nlspec.c.source;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Parallel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@code .c} files below some folders that deal with netlink attributes. */
final class TreeWalk {
  /** Code in folders of these names runs in user space. */
  private static final Set<String> USER_SPACE = Set.of("tools", "samples");

  private final List<Path> realRoots = new ArrayList<>();
  private final Set<Path> followed = ConcurrentHashMap.newKeySet();
  private final Queue<SourceFile> found = new ConcurrentLinkedQueue<>();
  private final Queue<Path> links = new ConcurrentLinkedQueue<>();
  private final Consumer<Unread> passedOver;
  private final ThreadLocal<FileReader> readers;

  private final List<Path> wholeFolders;

  private TreeWalk(List<Path> wholeFolders, Consumer<Unread> passedOver) {
    this.wholeFolders = wholeFolders.stream().map(Path::normalize).toList();
    this.passedOver = passedOver;
    this.readers = ThreadLocal.withInitial(() -> new FileReader(passedOver));
  }

  /** Returns the files sorted by name. Hidden folders are left out. */
  static List<SourceFile> below(
      @Nullable Path kernel, List<Path> folders, Consumer<Unread> passedOver) {
    TreeWalk walk = new TreeWalk(folders, passedOver);
    List<Path> level = new ArrayList<>();
    for (Path root : Stream.concat(Stream.ofNullable(kernel), folders.stream()).toList()) {
      Path real = real(root);
      if (real == null || !Files.isDirectory(root)) {
        throw new Failure(root + ": no such folder");
      }
      if (!walk.isCovered(real)) {
        walk.realRoots.add(real);
        level.add(root.normalize());
      }
    }
    while (!level.isEmpty()) {
      level = Parallel.map(level, walk::scan).stream().flatMap(List::stream).toList();
      level = level.isEmpty() ? walk.followLinks() : level;
    }
    walk.readers.remove();
    return walk.found.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
  }

  /** Returns whether the walk would read a file, given by its path from a root. */
  static boolean visits(Path relative) {
    for (Path step : relative) {
      if (isLeftOut(step.toString())) {
        return false;
      }
    }
    return relative.toString().endsWith(".c");
  }

  private static boolean isLeftOut(String name) {
    return name.startsWith(".") || name.endsWith(".h") || USER_SPACE.contains(name);
  }

  private boolean isCovered(Path real) {
    return realRoots.stream().anyMatch(real::startsWith);
  }

  /** Reads a folder's own files, and returns its sub-folders. */
  private List<Path> scan(Path folder) {
    String[] names = (folder.toString().isEmpty() ? new File(".") : folder.toFile()).list();
    if (names == null) {
      passedOver.accept(new Unread(folder, "cannot be listed"));
      return List.of();
    }
    List<Path> folders = new ArrayList<>();
    for (String name : names) {
      if (isLeftOut(name)) {
        continue;
      }
      try {
        Path path = folder.resolve(name);
        BasicFileAttributes facts =
            Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (facts.isDirectory()) {
          folders.add(path);
        } else if (facts.isSymbolicLink()) {
          links.add(path);
        } else if (name.endsWith(".c")) {
          read(path, facts.isRegularFile(), facts.size());
        }
      } catch (IOException | InvalidPathException e) {
        passedOver.accept(new Unread(folder, "has an entry that cannot be read"));
      }
    }
    return folders;
  }

  private void read(Path file, boolean regular, long size) {
    FileReader reader = readers.get();
    if (!regular) {
      passedOver.accept(new Unread(file, "is not a regular file"));
    } else if (reader.read(file, size) && (reader.dealsWithNetlink() || isInWholeFolder(file))) {
      found.add(reader.toSource(file));
    }
  }

  private boolean isInWholeFolder(Path file) {
    return wholeFolders.stream()
        .anyMatch(
            folder ->
                file.startsWith(folder)
                    || (folder.toString().isEmpty()
                        && !file.isAbsolute()
                        && !file.startsWith("..")));
  }

  /** Follows the links that lead out of the roots, in a fixed order, and returns their folders. */
  private List<Path> followLinks() {
    List<Path> folders = new ArrayList<>();
    for (Path link : links.stream().sorted().toList()) {
      Path target = real(link);
      Path home = real(link.toAbsolutePath().resolveSibling(""));
      boolean code = link.toString().endsWith(".c");
      if (target == null ? isLoop(link) : home != null && home.startsWith(target)) {
        passedOver.accept(new Unread(link, "is a loop of symbolic links"));
      } else if (target == null && code) {
        passedOver.accept(new Unread(link, "is a symbolic link to nothing"));
      } else if (target != null && !isCovered(target) && Files.isDirectory(target)) {
        realRoots.add(target);
        folders.add(link);
      } else if (target != null && !isCovered(target) && code && followed.add(target)) {
        read(link, Files.isRegularFile(target), target.toFile().length());
      }
    }
    links.clear();
    return folders;
  }

  /** Takes a link without a real path, which either dangles or leads back to itself. */
  private static boolean isLoop(Path link) {
    return !Files.notExists(link);
  }

  private static @Nullable Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return null;
    }
  }
}
