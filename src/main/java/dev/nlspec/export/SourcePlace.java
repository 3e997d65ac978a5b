package dev.nlspec.export;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A line of a C file, named without the folders of this machine. Internal.
 *
 * @param file from the root of its tree, or else from its include folder
 * @param isBesideSpec whether that root is also the spec's, so that one repository has both
 */
public record SourcePlace(String file, int line, boolean isBesideSpec) {
  /** Names the files of one spec's evidence. Internal. */
  public static final class Names {
    private final Path home;
    private final @Nullable Path tree;
    private final Map<Path, SourcePlace> known = new ConcurrentHashMap<>();

    /**
     * Takes the folders that names start from.
     *
     * @param specName the spec's path from the root of its repository
     */
    public Names(Path spec, String specName, @Nullable Path tree) {
      Path root = whole(spec);
      for (int i = Path.of(specName).getNameCount(); i > 0 && root.getParent() != null; i--) {
        root = root.getParent();
      }
      this.home = root;
      this.tree = tree == null ? null : whole(tree);
    }

    private static Path whole(Path path) {
      return path.toAbsolutePath().normalize();
    }

    public SourcePlace of(Path file, int line) {
      SourcePlace named = known.computeIfAbsent(file, key -> name(whole(key)));
      return new SourcePlace(named.file, line, named.isBesideSpec);
    }

    private SourcePlace name(Path file) {
      if (tree != null && file.startsWith(tree) && !home.startsWith(tree)) {
        return new SourcePlace(tree.relativize(file).toString(), 0, false);
      }
      if (home.getParent() != null && file.startsWith(home)) {
        return new SourcePlace(home.relativize(file).toString(), 0, true);
      }
      if (tree != null && file.startsWith(tree)) {
        return new SourcePlace(tree.relativize(file).toString(), 0, false);
      }
      int include = file.toString().lastIndexOf("/include/");
      return new SourcePlace(
          include < 0 ? String.valueOf(file.getFileName()) : file.toString().substring(include + 1),
          0,
          false);
    }
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
