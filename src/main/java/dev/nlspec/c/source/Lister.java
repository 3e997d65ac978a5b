package dev.nlspec.c.source;

import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Stamp;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists folders and looks into their C files, as far as they have changed. It serves one thread.
 */
final class Lister {
  private final Cache cache;
  private final boolean wantsBanners;
  private final FileReader reader = new FileReader();

  Lister(Cache cache, boolean wantsBanners) {
    this.cache = cache;
    this.wantsBanners = wantsBanners;
  }

  /** Returns a folder's listing, which is the earlier one itself if nothing has changed. */
  @SuppressWarnings("ReferenceEquality") // The same holds for each entry.
  Listing list(Path folder, boolean wantsCode, @Nullable Listing earlier) {
    Stamp stamp = cache.stamp(folder);
    List<Listing.Entry> known =
        earlier == null ? List.of() : Objects.requireNonNull(earlier.entries());
    if (earlier != null && stamp.isStill(earlier.version())) {
      List<Listing.Entry> entries = new ArrayList<>(known.size());
      boolean same = true;
      for (Listing.Entry entry : known) {
        // A name cannot become another kind of thing without a change of its folder.
        boolean settled = entry.kind() == Stamp.Kind.FOLDER || entry.kind() == Stamp.Kind.LINK;
        Listing.Entry now =
            settled || Stamp.isUntouched(folder.resolve(entry.name()), entry.version())
                ? entry
                : look(folder, entry.name(), wantsCode, entry);
        same &= now == entry;
        entries.add(now);
      }
      return same ? earlier : new Listing(stamp.version(), entries);
    }
    String[] names = (folder.toString().isEmpty() ? new File(".") : folder.toFile()).list();
    if (names == null) {
      return new Listing(Stamp.UNSURE, null);
    }
    Arrays.sort(names);
    Map<String, Listing.Entry> byName = new HashMap<>();
    known.forEach(entry -> byName.put(entry.name(), entry));
    List<Listing.Entry> entries = new ArrayList<>();
    for (String name : names) {
      boolean isC = isC(name);
      if (isC ? wantsBanners || name.endsWith(".c") : !name.startsWith(".")) {
        Listing.Entry entry = look(folder, name, wantsCode, byName.get(name));
        if (isC || (entry.kind() != Stamp.Kind.FILE && entry.kind() != Stamp.Kind.SPECIAL)) {
          entries.add(entry);
        }
      }
    }
    boolean whole = entries.stream().noneMatch(entry -> entry.kind() == Stamp.Kind.MISSING);
    return new Listing(whole ? stamp.version() : Stamp.UNSURE, entries);
  }

  private static boolean isC(String name) {
    return name.endsWith(".c") || name.endsWith(".h");
  }

  private Listing.Entry look(
      Path folder, String name, boolean wantsCode, Listing.@Nullable Entry earlier) {
    Path file;
    try {
      file = folder.resolve(name);
    } catch (InvalidPathException e) {
      return new Listing.Entry(
          name, Stamp.Kind.MISSING, Stamp.UNSURE, Listing.Banner.ABSENT, false, null);
    }
    boolean isC = isC(name);
    Stamp stamp =
        isC
            ? cache.stamp(file, LinkOption.NOFOLLOW_LINKS)
            : Stamp.withoutVersion(file, LinkOption.NOFOLLOW_LINKS);
    if (earlier != null && stamp.isStill(earlier.version())) {
      return earlier;
    }
    if (!isC || stamp.kind() != Stamp.Kind.FILE) {
      return new Listing.Entry(
          name, stamp.kind(), Stamp.UNSURE, Listing.Banner.ABSENT, false, null);
    }
    boolean isWanted = wantsCode && name.endsWith(".c");
    boolean isRead = isWanted && reader.read(file, stamp.size());
    String fault = isWanted && !isRead ? reader.fault() : null;
    Listing.Banner banner =
        !isRead && !reader.readStart(file)
            ? Listing.Banner.UNREADABLE
            : reader.isGenerated() ? Listing.Banner.PRESENT : Listing.Banner.ABSENT;
    // A fault may be temporary, so the next run looks again.
    boolean sure = fault == null && banner != Listing.Banner.UNREADABLE;
    return new Listing.Entry(
        name,
        stamp.kind(),
        sure ? stamp.version() : Stamp.UNSURE,
        banner,
        isRead && reader.dealsWithNetlink(),
        fault);
  }
}
