package dev.nlspec.c.source;

import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Stamp;
import dev.nlspec.cache.Unpacker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The C files, links and sub-folders of one folder.
 *
 * @param version that of the folder's stamp
 * @param entries sorted by name; null if the folder cannot be listed
 */
record Listing(long version, @Nullable List<Entry> entries) {
  /**
   * One name in a folder, and what the file has in it.
   *
   * @param fault why the code of a {@code .c} file cannot be read, if it was asked for
   */
  record Entry(
      String name,
      Stamp.Kind kind,
      long version,
      Banner banner,
      boolean isNetlink,
      @Nullable String fault) {}

  /** Whether a file starts with the banner of a generator. */
  enum Banner {
    ABSENT,
    PRESENT,
    UNREADABLE
  }

  /** Stores listings by the names of their folders. */
  static final class Packing implements Codec<Map<String, Listing>> {
    @Override
    public void write(Map<String, Listing> listings, Packer out) {
      out.number(listings.size());
      listings.forEach(
          (name, listing) ->
              out.text(name)
                  .wide(listing.entries == null ? Stamp.UNSURE : listing.version)
                  .list(
                      Objects.requireNonNullElse(listing.entries, List.<Entry>of()),
                      entry ->
                          out.text(entry.name)
                              .choice(entry.kind)
                              .wide(entry.version)
                              .choice(entry.banner)
                              .flag(entry.isNetlink)));
    }

    @Override
    public Map<String, Listing> read(Unpacker in) {
      Stamp.Kind[] kinds = Stamp.Kind.values();
      Banner[] banners = Banner.values();
      int size = in.number();
      Map<String, Listing> listings = new HashMap<>(2 * size);
      for (int i = 0; i < size; i++) {
        listings.put(
            in.text(),
            new Listing(
                in.wide(),
                in.list(
                    () ->
                        new Entry(
                            in.text(),
                            in.choice(kinds),
                            in.wide(),
                            in.choice(banners),
                            in.flag(),
                            null))));
      }
      return listings;
    }
  }
}
