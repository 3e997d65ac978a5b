package dev.nlspec.c.source;

import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Memo;
import dev.nlspec.cache.Stamp;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Parallel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One walk over a folder and all below it, which tells the files that deal with netlink and those
 * that are generated. Hidden folders are left out, and links are not followed. Internal.
 */
public final class Survey {
  /** How the line starts by which a generator marks its files. */
  public static final String BANNER_MARK = "\n/* YNL-GEN ";

  /** How far into a file that line is sought. */
  public static final int BANNER_BYTES = 1024;

  /** What a walk looks for. */
  public enum Goal {
    /** The {@code .c} files that deal with attributes. */
    CODE,
    /** The files that start with a generator's banner. */
    BANNERS
  }

  /**
   * A folder that was visited.
   *
   * @param hasKernelCode whether its code is sought
   */
  record Visit(Path folder, boolean hasKernelCode, Listing listing) {}

  /** A folder that is yet to be visited, with its path from the root as its name. */
  private record Stop(Path folder, String name, boolean hasKernelCode) {}

  /** Code in folders of these names runs in user space. */
  private static final Set<String> USER_SPACE = Set.of("tools", "samples");

  private static final String LISTINGS = "listings";

  private final List<Visit> visits = new ArrayList<>();

  /** Walks a folder. Only the files that have changed since the cache saw them are read. */
  @SuppressWarnings(
      "ReferenceEquality") // A listing that has not changed is the earlier one itself.
  public Survey(Path root, Set<Goal> goals, Cache cache) {
    if (!Files.isDirectory(root)) {
      throw new Failure(root + ": no such folder");
    }
    boolean banners = goals.contains(Goal.BANNERS);
    boolean code = goals.contains(Goal.CODE);
    Memo memo =
        cache.open(
            List.of("survey", root.toAbsolutePath().normalize().toString(), banners + " " + code),
            "",
            Overlay.NONE);
    Map<String, Listing> earlier = memo.recall(LISTINGS, new Listing.Packing()).orElse(Map.of());
    Map<String, Listing> now = new HashMap<>();
    ThreadLocal<Lister> listers = ThreadLocal.withInitial(() -> new Lister(cache, banners));
    boolean changed = false;
    for (List<Stop> level = List.of(new Stop(root, "", code)); !level.isEmpty(); ) {
      List<Listing> listings =
          Parallel.map(
              level,
              stop -> listers.get().list(stop.folder, stop.hasKernelCode, earlier.get(stop.name)));
      List<Stop> next = new ArrayList<>();
      for (int i = 0; i < level.size(); i++) {
        Stop stop = level.get(i);
        Listing listing = listings.get(i);
        visits.add(new Visit(stop.folder, stop.hasKernelCode, listing));
        now.put(stop.name, listing);
        changed |= listing != earlier.get(stop.name);
        addSubFolders(stop, listing, banners, next);
      }
      level = next;
    }
    listers.remove();
    if (changed) {
      memo.keep(LISTINGS, new Listing.Packing(), now);
    }
  }

  private static void addSubFolders(Stop stop, Listing listing, boolean all, List<Stop> next) {
    for (Listing.Entry entry :
        Objects.requireNonNullElse(listing.entries(), List.<Listing.Entry>of())) {
      if (entry.kind() == Stamp.Kind.FOLDER && !entry.name().startsWith(".")) {
        boolean hasKernelCode = stop.hasKernelCode && !isLeftOut(entry.name());
        if (all || hasKernelCode) {
          next.add(
              new Stop(
                  stop.folder.resolve(entry.name()),
                  stop.name + "/" + entry.name(),
                  hasKernelCode));
        }
      }
    }
  }

  /** Returns whether a file or folder of this name is no place to look for kernel code. */
  static boolean isLeftOut(String name) {
    return name.startsWith(".") || name.endsWith(".h") || USER_SPACE.contains(name);
  }

  List<Visit> visits() {
    return visits;
  }

  /** Returns the files that may have a banner, sorted, and fails if some could not be read. */
  public List<Path> withBanner() {
    List<Path> found = new ArrayList<>();
    for (Visit visit : visits) {
      List<Listing.Entry> entries = visit.listing.entries();
      if (entries == null) {
        throw new Failure(visit.folder + ": cannot list this folder");
      }
      for (Listing.Entry entry : entries) {
        if (entry.banner() == Listing.Banner.UNREADABLE) {
          throw new Failure(visit.folder.resolve(entry.name()) + ": cannot read this file");
        } else if (entry.banner() == Listing.Banner.PRESENT) {
          found.add(visit.folder.resolve(entry.name()));
        }
      }
    }
    Collections.sort(found);
    return found;
  }
}
