package dev.nlspec.c.link;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Shows the compiler another version of some header folders. Each gets a temporary copy, with the
 * files that differ in that version and symbolic links to all others.
 */
final class Mirror {
  /** A folder with more entries than this, such as /tmp, is above any project. */
  private static final int MOST_NEIGHBOURS = 500;

  private final Overlay overlay;
  private final Scratch scratch;
  private final ScratchNames names;
  private int copies;

  Mirror(Overlay overlay, Scratch scratch, ScratchNames names) {
    this.overlay = overlay;
    this.scratch = scratch;
    this.names = names;
  }

  /** Returns the folder's copy, or the folder itself if nothing in it differs. */
  Path of(Path folder) {
    Path real = folder.toAbsolutePath().normalize();
    if (overlay.below(real).isEmpty()) {
      return real;
    }
    String root = "version-" + copies++;
    fill(root, real);
    linkNeighbours(root, real);
    names.add(scratch.resolve(root), "");
    return scratch.resolve(root + real);
  }

  /** The copy of each file has the file's whole path below {@code root}. */
  private void fill(String root, Path folder) {
    AtomicFile.createFolder(scratch.resolve(root + folder));
    Set<Path> differing = new HashSet<>();
    overlay
        .below(folder)
        .forEach(file -> differing.add(folder.resolve(folder.relativize(file).getName(0))));
    for (Path entry : differing) {
      if (overlay.covers(entry)) {
        overlay.read(entry, 0).ifPresent(content -> scratch.write(root + entry, content));
      } else {
        fill(root, entry);
      }
    }
    link(root, Files.isDirectory(folder) ? InputFiles.list(folder) : List.of(), differing);
  }

  /** Links what is in the folders above, so that an include with ".." still finds its file. */
  private void linkNeighbours(String root, Path folder) {
    Path parent = folder.getParent();
    if (parent != null && Files.isDirectory(parent) && Files.isReadable(parent)) {
      List<Path> entries = InputFiles.list(parent);
      if (entries.size() <= MOST_NEIGHBOURS) {
        link(root, entries, Set.of(folder));
        linkNeighbours(root, parent);
      }
    }
  }

  private void link(String root, List<Path> entries, Set<Path> leftOut) {
    Path top = scratch.resolve(root);
    for (Path entry : entries) {
      Path link = top.resolve(entry.subpath(0, entry.getNameCount()));
      try {
        if (!leftOut.contains(entry)) {
          Files.createSymbolicLink(link, entry);
        }
      } catch (IOException e) {
        throw Failure.of("create", link, e);
      }
    }
  }
}
