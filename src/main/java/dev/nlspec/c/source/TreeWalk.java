package dev.nlspec.c.source;

import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Stamp;
import dev.nlspec.finding.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the {@code .c} files below some folders that deal with netlink attributes. */
final class TreeWalk {
  /** A file, with the version that the walk saw. */
  record Found(Path path, long version) {}

  static final String NOT_REGULAR = "is not a regular file";

  private final List<Path> realRoots = new ArrayList<>();
  private final Set<Path> followed = new HashSet<>();
  private final List<Found> found = new ArrayList<>();
  private final List<Path> links = new ArrayList<>();
  private final Consumer<Unread> passedOver;
  private final List<Path> wholeFolders;
  private final Cache cache;

  private TreeWalk(List<Path> wholeFolders, Cache cache, Consumer<Unread> passedOver) {
    this.wholeFolders = wholeFolders.stream().map(Path::normalize).toList();
    this.cache = cache;
    this.passedOver = passedOver;
  }

  /** Returns the files sorted by name. Hidden folders are left out. */
  static List<Found> below(
      @Nullable Path kernel, List<Path> folders, Surveys surveys, Consumer<Unread> passedOver) {
    TreeWalk walk = new TreeWalk(folders, surveys.cache(), passedOver);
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
    for (; !level.isEmpty(); level = walk.followLinks()) {
      level.forEach(root -> surveys.of(root, Survey.Goal.CODE).visits().forEach(walk::take));
    }
    walk.found.sort(Comparator.comparing(Found::path));
    return walk.found;
  }

  /** Returns whether the walk would read a file, given by its path from a root. */
  static boolean visits(Path relative) {
    for (Path step : relative) {
      if (Survey.isLeftOut(step.toString())) {
        return false;
      }
    }
    return relative.toString().endsWith(".c");
  }

  private boolean isCovered(Path real) {
    return realRoots.stream().anyMatch(real::startsWith);
  }

  private void take(Survey.Visit visit) {
    Path folder = visit.folder();
    List<Listing.Entry> entries = visit.listing().entries();
    if (!visit.hasKernelCode()) {
      return;
    }
    if (entries == null) {
      passedOver.accept(new Unread(folder, "cannot be listed"));
      return;
    }
    boolean whole = !wholeFolders.isEmpty() && isInWholeFolder(folder);
    for (Listing.Entry entry : entries) {
      boolean isPlain = entry.kind() == Stamp.Kind.FILE && entry.fault() == null;
      if ((!isPlain || whole || entry.isNetlink()) && !Survey.isLeftOut(entry.name())) {
        take(folder, entry);
      }
    }
  }

  private void take(Path folder, Listing.Entry entry) {
    switch (entry.kind()) {
      case MISSING -> passedOver.accept(new Unread(folder, "has an entry that cannot be read"));
      case LINK -> links.add(folder.resolve(entry.name()));
      case SPECIAL -> passedOver.accept(new Unread(folder.resolve(entry.name()), NOT_REGULAR));
      case FILE -> {
        if (entry.fault() == null) {
          found.add(new Found(folder.resolve(entry.name()), entry.version()));
        } else {
          passedOver.accept(new Unread(folder.resolve(entry.name()), entry.fault()));
        }
      }
      case FOLDER -> {}
    }
  }

  private void readThrough(Path link) {
    Stamp stamp = cache.stamp(link);
    FileReader reader = new FileReader();
    if (stamp.kind() != Stamp.Kind.FILE) {
      passedOver.accept(new Unread(link, NOT_REGULAR));
    } else if (!reader.read(link, stamp.size())) {
      passedOver.accept(new Unread(link, reader.fault()));
    } else if (reader.dealsWithNetlink() || isInWholeFolder(link)) {
      found.add(new Found(link, stamp.version()));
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
        readThrough(link);
      }
    }
    links.clear();
    return folders;
  }

  /** Returns whether a link that cannot be resolved is a loop, and not a link to nothing. */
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
