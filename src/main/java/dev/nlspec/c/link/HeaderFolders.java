package dev.nlspec.c.link;

import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Stamp;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The files below the folders that a compiler searches. Which file an include means depends on all
 * their names.
 */
final class HeaderFolders {
  private final Cache cache;
  private final Set<Path> seen = new HashSet<>();
  private final Packer names = new Packer();
  private final Packer versions = new Packer();
  private boolean sure = true;

  HeaderFolders(List<Path> folders, Cache cache) {
    this.cache = cache;
    folders.forEach(this::add);
  }

  private void add(Path folder) {
    names.text(folder.toString());
    try {
      Path real = folder.toRealPath();
      // A link can be pointed from one listed folder to another.
      names.text(real.toString());
      if (!seen.add(real)) {
        return;
      }
      for (Path entry : InputFiles.list(folder)) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") && !name.endsWith(".h")) {
          continue;
        }
        Stamp stamp = cache.stamp(entry, LinkOption.NOFOLLOW_LINKS);
        if (stamp.kind() == Stamp.Kind.LINK) {
          // The compiler may name a system header by its link's target, and not by the link.
          stamp = cache.stamp(entry);
          names.text(stamp.kind() == Stamp.Kind.MISSING ? "" : entry.toRealPath().toString());
        }
        names.text(name).choice(stamp.kind());
        if (stamp.kind() == Stamp.Kind.FOLDER) {
          add(entry);
        } else if (name.endsWith(".h")) {
          versions.wide(stamp.version());
          sure &= stamp.version() != Stamp.UNSURE;
        }
      }
    } catch (IOException | Failure e) {
      names.text("cannot be listed");
    }
  }

  /**
   * Returns a short name for the names of the files. Hidden ones, such as an editor's, do not
   * count.
   */
  String names() {
    return names.digest();
  }

  /**
   * Returns a short name for the headers as they are, unless one has changed too lately to tell.
   */
  Optional<String> content() {
    return sure ? Optional.of(names() + versions.digest()) : Optional.empty();
  }
}
